/** What the parts of the grammar toolkit share. Not part of the public API. */
@NullMarked
package org.minitri.grammar.internal;

import org.jspecify.annotations.NullMarked;

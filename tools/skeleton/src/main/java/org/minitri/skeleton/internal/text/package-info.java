/** Java as text: names, literals, templates, imports and line breaks. */
@NullMarked
package org.minitri.skeleton.internal.text;

import org.jspecify.annotations.NullMarked;

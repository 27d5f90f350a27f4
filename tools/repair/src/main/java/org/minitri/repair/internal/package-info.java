/** Puts the parts of repair together, for any language. Nothing here is API. */
@NullMarked
package org.minitri.repair.internal;

import org.jspecify.annotations.NullMarked;

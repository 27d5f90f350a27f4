/**
 * What repair knows of a language and of one program: worked out from the table, or supplied as
 * advice.
 */
@NullMarked
package org.minitri.repair.internal.language;

import org.jspecify.annotations.NullMarked;

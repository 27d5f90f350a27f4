/**
 * Makes a language, with its scanner and its table, of a language file. Not part of the public API.
 */
@NullMarked
package org.minitri.grammar.internal.language;

import org.jspecify.annotations.NullMarked;

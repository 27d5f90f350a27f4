/** The sentences of a grammar: the shortest, random ones, and those that another grammar lacks. */
@NullMarked
package org.minitri.grammar.language;

import org.jspecify.annotations.NullMarked;

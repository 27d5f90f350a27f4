/** Takes Markdown and LaTeX off a text, and keeps its places. Not part of the public API. */
@NullMarked
package org.minitri.grammar.internal.reading.markup;

import org.jspecify.annotations.NullMarked;

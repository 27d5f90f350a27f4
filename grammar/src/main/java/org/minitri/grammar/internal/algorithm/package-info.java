/** Lists, queues and step budgets, which know nothing of grammars. Not part of the public API. */
@NullMarked
package org.minitri.grammar.internal.algorithm;

import org.jspecify.annotations.NullMarked;

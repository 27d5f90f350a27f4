/**
 * Contextual analysis: identification and type checking. {@link org.minitri.checker.Checker} runs
 * it.
 *
 * <p>The classes named {@code ...Rules} have one method for each kind of node; read {@code
 * CommandRules} first, beside {@code IdentificationTable} and {@code StandardEnvironment} in {@code
 * internal.environment}. The wording of errors is out of their way, in {@code internal.errors}.
 */
@NullMarked
package org.minitri.checker;

import org.jspecify.annotations.NullMarked;

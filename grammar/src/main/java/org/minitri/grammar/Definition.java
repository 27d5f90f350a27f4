package org.minitri.grammar;

import java.util.List;
import org.minitri.source.Span;

/**
 * One head and the alternatives that follow it, before names are resolved.
 *
 * @param nesting how deep its brackets go
 */
record Definition(Expression.Name head, List<Expression> alternatives, int nesting, Span span) {}

/** The table-driven LL(1) parser. The build generates its tables from {@code grammar/*.ebnf}. */
@NullMarked
package org.minitri.parser.generated;

import org.jspecify.annotations.NullMarked;

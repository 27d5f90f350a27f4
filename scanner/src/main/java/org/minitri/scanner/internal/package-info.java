/**
 * Tokens of any language, built in or loaded, and what both scanners collect them with. A kind of
 * token is a number here, its <em>terminal</em>. Not part of the public API.
 */
@NullMarked
package org.minitri.scanner.internal;

import org.jspecify.annotations.NullMarked;

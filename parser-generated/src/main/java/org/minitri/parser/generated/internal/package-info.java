/**
 * What the driver runs on: a table with a way to build trees, generated or loaded. Not part of the
 * public API.
 */
@NullMarked
package org.minitri.parser.generated.internal;

import org.jspecify.annotations.NullMarked;

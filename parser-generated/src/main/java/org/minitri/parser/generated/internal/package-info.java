/**
 * The form of the generated tables, which the driver and repair read. Not part of the public API.
 */
@NullMarked
package org.minitri.parser.generated.internal;

import org.jspecify.annotations.NullMarked;

/**
 * Draws trees and grammars. {@link org.minitri.pictures.Pictures} is the way in. Not part of the
 * public API.
 */
@NullMarked
package org.minitri.pictures;

import org.jspecify.annotations.NullMarked;

/** What repair knows of people: the edits worth trying at an error, and how likely each is. */
@NullMarked
package org.minitri.repair.internal.mistakes;

import org.jspecify.annotations.NullMarked;

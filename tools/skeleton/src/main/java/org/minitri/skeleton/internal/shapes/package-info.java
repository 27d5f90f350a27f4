/** Works out what each rule leaves for the tree, and so which parts each kind of node has. */
@NullMarked
package org.minitri.skeleton.internal.shapes;

import org.jspecify.annotations.NullMarked;

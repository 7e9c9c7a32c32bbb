/**
 * Where one value is, and the nodes that read, write, move and borrow it there. Also the slots of a function's frame.
 */
package org.rustlike.lowering.place;

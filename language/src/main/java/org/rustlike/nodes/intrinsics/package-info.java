/**
 * The nodes of the functions in {@code intrinsics.rs}, but for those that are plain accesses or arithmetic.
 */
package org.rustlike.nodes.intrinsics;

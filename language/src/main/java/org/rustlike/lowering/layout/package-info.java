/**
 * How the values of each type are held, and how large they are for Rust, for the JVM and for {@code MaxHeap}.
 */
package org.rustlike.lowering.layout;

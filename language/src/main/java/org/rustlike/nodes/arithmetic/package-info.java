/**
 * Rust's operators on numbers and {@code bool}s.
 */
package org.rustlike.nodes.arithmetic;

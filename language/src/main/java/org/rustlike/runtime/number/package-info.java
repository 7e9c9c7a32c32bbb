/**
 * Rust's integers and floats, where Java's differ or are missing.
 */
package org.rustlike.runtime.number;

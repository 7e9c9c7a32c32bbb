/**
 * The Java objects that hold Rust's values. A value does not know its type.
 */
package org.rustlike.runtime.value;

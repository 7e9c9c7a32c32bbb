package org.rustlike.runtime.value;

/** Which Java type a value has between nodes and in a frame slot. */
public enum Kind {
    /** Integers of up to 64 bits, extended as their sign says; also {@code bool}, {@code char}, tags and {@code ()}. */
    LONG,
    /** Both float types; an {@code f32} is a double that a float can hold. */
    DOUBLE,
    OBJECT
}

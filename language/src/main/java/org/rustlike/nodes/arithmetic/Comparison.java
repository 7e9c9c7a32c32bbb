package org.rustlike.nodes.arithmetic;

/** The six comparisons. */
public enum Comparison {
    EQ,
    NE,
    LT,
    LE,
    GT,
    GE;

    public boolean holds(long a, long b) {
        return switch (this) {
            case EQ -> a == b;
            case NE -> a != b;
            case LT -> a < b;
            case LE -> a <= b;
            case GT -> a > b;
            case GE -> a >= b;
        };
    }

    public boolean holdsUnsigned(long a, long b) {
        return switch (this) {
            case EQ -> a == b;
            case NE -> a != b;
            case LT -> Long.compareUnsigned(a, b) < 0;
            case LE -> Long.compareUnsigned(b, a) >= 0;
            case GT -> Long.compareUnsigned(b, a) < 0;
            case GE -> Long.compareUnsigned(a, b) >= 0;
        };
    }

    boolean holdsForFloats(double a, double b) {
        return switch (this) {
            case EQ -> a == b;
            case NE -> a != b;
            case LT -> a < b;
            case LE -> a <= b;
            case GT -> a > b;
            case GE -> a >= b;
        };
    }
}

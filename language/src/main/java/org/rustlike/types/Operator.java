package org.rustlike.types;

import java.util.Locale;

/** The binary operators, but {@code &&} and {@code ||}. */
public enum Operator {
    ADD("+", "Add"),
    SUB("-", "Sub"),
    MUL("*", "Mul"),
    DIV("/", "Div"),
    REM("%", "Rem"),
    BITAND("&", "BitAnd"),
    BITOR("|", "BitOr"),
    BITXOR("^", "BitXor"),
    SHL("<<", "Shl"),
    SHR(">>", "Shr"),
    EQ("==", "PartialEq"),
    NE("!=", "PartialEq"),
    LT("<", "PartialOrd"),
    LE("<=", "PartialOrd"),
    GT(">", "PartialOrd"),
    GE(">=", "PartialOrd");

    private final String symbol;
    private final String traitName;

    Operator(String symbol, String traitName) {
        this.symbol = symbol;
        this.traitName = traitName;
    }

    public String symbol() {
        return symbol;
    }

    public String traitName() {
        return traitName;
    }

    public String methodName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isComparison() {
        return compareTo(EQ) >= 0;
    }

    public boolean isShift() {
        return this == SHL || this == SHR;
    }

    public boolean isBitwise() {
        return this == BITAND || this == BITOR || this == BITXOR;
    }
}

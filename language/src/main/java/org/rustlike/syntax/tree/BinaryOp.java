package org.rustlike.syntax.tree;

/** The infix operators. {@code AND} and {@code OR} are the lazy ones. */
public enum BinaryOp {
    MUL("*", 11),
    DIV("/", 11),
    REM("%", 11),
    ADD("+", 10),
    SUB("-", 10),
    SHL("<<", 9),
    SHR(">>", 9),
    BIT_AND("&", 8),
    BIT_XOR("^", 7),
    BIT_OR("|", 6),
    EQ("==", 5),
    NE("!=", 5),
    LT("<", 5),
    LE("<=", 5),
    GT(">", 5),
    GE(">=", 5),
    AND("&&", 4),
    OR("||", 3);

    private final String symbol;
    private final int precedence;

    BinaryOp(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    public String symbol() {
        return symbol;
    }

    /** Higher binds tighter. */
    public int precedence() {
        return precedence;
    }

    public boolean isComparison() {
        return precedence == EQ.precedence;
    }

    public boolean isLazy() {
        return this == AND || this == OR;
    }
}

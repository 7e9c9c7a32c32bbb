package org.rustlike.syntax.tree;

/** The prefix operators other than borrowing. */
public enum UnaryOp {
    NEG("-"),
    NOT("!"),
    DEREF("*");

    private final String symbol;

    UnaryOp(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }
}

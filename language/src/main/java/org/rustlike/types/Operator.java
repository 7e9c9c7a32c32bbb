package org.rustlike.types;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.names.LangItem;

/** The binary operators, but {@code &&} and {@code ||}. */
public enum Operator {
    ADD("+", LangItem.ADD, LangItem.ADD_ASSIGN),
    SUB("-", LangItem.SUB, LangItem.SUB_ASSIGN),
    MUL("*", LangItem.MUL, LangItem.MUL_ASSIGN),
    DIV("/", LangItem.DIV, LangItem.DIV_ASSIGN),
    REM("%", LangItem.REM, LangItem.REM_ASSIGN),
    BITAND("&", LangItem.BIT_AND, LangItem.BIT_AND_ASSIGN),
    BITOR("|", LangItem.BIT_OR, LangItem.BIT_OR_ASSIGN),
    BITXOR("^", LangItem.BIT_XOR, LangItem.BIT_XOR_ASSIGN),
    SHL("<<", LangItem.SHL, LangItem.SHL_ASSIGN),
    SHR(">>", LangItem.SHR, LangItem.SHR_ASSIGN),
    EQ("==", LangItem.PARTIAL_EQ, null),
    NE("!=", LangItem.PARTIAL_EQ, null),
    LT("<", LangItem.PARTIAL_ORD, null),
    LE("<=", LangItem.PARTIAL_ORD, null),
    GT(">", LangItem.PARTIAL_ORD, null),
    GE(">=", LangItem.PARTIAL_ORD, null);

    private final String symbol;
    private final LangItem trait;
    private final @Nullable LangItem assigningTrait;

    Operator(String symbol, LangItem trait, @Nullable LangItem assigningTrait) {
        this.symbol = symbol;
        this.trait = trait;
        this.assigningTrait = assigningTrait;
    }

    public String symbol() {
        return symbol;
    }

    /** The trait that overloads it, or with {@code assigns} its compound assignment. */
    public LangItem trait(boolean assigns) {
        return assigns ? Objects.requireNonNull(assigningTrait) : trait;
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

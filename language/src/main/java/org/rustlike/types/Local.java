package org.rustlike.types;

import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.source.Span;

/** A variable, a parameter or a temporary. Compared by identity. */
public final class Local {
    /** Where a local comes from. */
    public enum Kind {
        /** Named in the source. */
        VARIABLE,
        /** Made by the compiler; a debugger hides it. */
        TEMPORARY,
        /** A borrowed constant expression, which lives for {@code 'static} and belongs to no block. */
        PROMOTED,
        /** A variable at the top of an interactive input. It outlives its block, which does not drop it. */
        SESSION
    }

    private final String name;
    private final Span span;
    private final boolean mutable;
    private Kind kind;
    private @Nullable Scope scope;
    private int number;
    private boolean mutationTolerated;
    private Ty ty;

    public Local(String name, Span span, Ty ty, boolean mutable, Kind kind) {
        this.name = name;
        this.span = span;
        this.ty = ty;
        this.mutable = mutable;
        this.kind = kind;
    }

    public static Local temporary(Span span, Ty ty) {
        return new Local("", span, ty, true, Kind.TEMPORARY);
    }

    public String name() {
        return name;
    }

    public Span span() {
        return span;
    }

    public Ty ty() {
        return ty;
    }

    /** Grows in the order in which a pattern's variables are written. */
    public int number() {
        return number;
    }

    public void setNumber(int position) {
        number = position;
    }

    public boolean isMutable() {
        return mutable;
    }

    public Kind kind() {
        return kind;
    }

    /** Records the type that inference arrived at. */
    public void settle(Ty inferred) {
        ty = inferred;
    }

    /** Script rule 3: whether changing it without {@code mut} earns only a warning. */
    public boolean isMutationTolerated() {
        return mutationTolerated;
    }

    public void tolerateMutation() {
        mutationTolerated = true;
    }

    public boolean isNamed() {
        return kind == Kind.VARIABLE || kind == Kind.SESSION;
    }

    public void keepInSession() {
        kind = Kind.SESSION;
    }

    /** The items visible where a variable is declared, for code that is written later: in a debugger or a session. */
    public @Nullable Scope scope() {
        return scope;
    }

    public Local declaredIn(@Nullable Scope visible) {
        scope = visible;
        return this;
    }

    public void promote() {
        kind = Kind.PROMOTED;
    }
}

package org.rustlike.types;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;

/**
 * One closure expression. Once finished it is like a struct of its captures with one method: the body's first parameter
 * is the closure itself, by {@code &}, {@code &mut} or value as its kind says, and captures are fields of that.
 */
public final class ClosureDef {
    /** The {@code Fn} traits, from the one that asks most of a closure to the one that asks least. */
    public enum Kind {
        FN(LangItem.FN),
        FN_MUT(LangItem.FN_MUT),
        FN_ONCE(LangItem.FN_ONCE);

        private final LangItem trait;

        Kind(LangItem trait) {
            this.trait = trait;
        }

        public LangItem trait() {
            return trait;
        }

        /** Which of the {@code Fn} traits this is, if any. */
        public static @Nullable Kind of(TraitDef trait) {
            return FN.trait.is(trait) ? FN : FN_MUT.trait.is(trait) ? FN_MUT : FN_ONCE.trait.is(trait) ? FN_ONCE : null;
        }
    }

    /**
     * One field of the closure.
     *
     * @param name the captured place, as source text
     * @param ty the field's type: a reference unless captured by value
     * @param use where the body uses it
     * @param mutable whether the captured place may be changed
     */
    public record Capture(String name, Ty ty, boolean byValue, Span use, boolean mutable) {}

    private final Span span;
    private final boolean scriptFunction;
    private final int genericCount;
    private Ty.FnPtr signature;
    private @Nullable Kind kind;
    private @Nullable List<Capture> captures;
    private @Nullable Body body;
    private List<Place> mentioned = List.of();

    public ClosureDef(
            Span span, int genericCount, Ty.FnPtr signature, @Nullable Kind expectedKind, boolean scriptFunction) {
        this.genericCount = genericCount;
        this.span = span;
        this.signature = signature;
        this.kind = expectedKind;
        this.scriptFunction = scriptFunction;
    }

    /** The head of the closure: its parameter list. */
    public Span span() {
        return span;
    }

    /** How many generic parameters the function around it has. */
    public int genericCount() {
        return genericCount;
    }

    /** Whether this is a script's capturing {@code fn}. */
    public boolean isScriptFunction() {
        return scriptFunction;
    }

    /** The parameters, without the closure itself, and the result. */
    public Ty.FnPtr signature() {
        return signature;
    }

    public boolean isFinished() {
        return captures != null;
    }

    /** The kind, where the place that the closure was written in dictates one or it is finished. */
    public @Nullable Kind knownKind() {
        return kind;
    }

    /** Whether it is already known not to implement the trait of the {@code wanted} kind. */
    public boolean fallsShortOf(Kind wanted) {
        return kind != null && kind.compareTo(wanted) > 0;
    }

    public Kind kind() {
        return Objects.requireNonNull(kind);
    }

    public List<Capture> captures() {
        return Objects.requireNonNull(captures);
    }

    /** The outer places that its patterns are matched against, which it need not capture whole. */
    public List<Place> mentioned() {
        return mentioned;
    }

    public Body body() {
        return Objects.requireNonNull(body);
    }

    public void finish(Ty.FnPtr inferred, Kind inferredKind, List<Capture> found, List<Place> matched, Body finished) {
        mentioned = matched;
        signature = inferred;
        kind = inferredKind;
        captures = found;
        body = finished;
    }
}

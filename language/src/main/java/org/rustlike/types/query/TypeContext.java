package org.rustlike.types.query;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;

/** All that the types stage knows of one crate. A question about another crate's item goes to that crate's context. */
public interface TypeContext {
    Crate crate();

    /** The context of the crate that defines {@code def}: this one, or that of a direct or indirect dependency. */
    TypeContext owner(Def def);

    ItemTypes items();

    ImplQueries impls();

    BodyQueries bodies();

    ConstQueries constants();

    Lints lints();

    BodyObserver observer();

    /** Whether {@code def} belongs to this crate. */
    default boolean isLocal(Def def) {
        return def.crate() == crate();
    }

    default void report(Diagnostic diagnostic) {
        crate().diagnostics().report(diagnostic);
    }

    /** Reports an error without labels, and gives the type of whatever is in error. */
    default Ty error(@Nullable String code, String message, Span span) {
        report(Diagnostic.error(code, message, span));
        return Prim.ERROR;
    }

    default Def item(LangItem item) {
        return item.in(crate());
    }

    default TraitDef trait(LangItem item) {
        return (TraitDef) item(item);
    }

    default Ty.Adt adt(LangItem item, Ty... args) {
        return new Ty.Adt((AdtDef) item(item), List.of(args));
    }

    /** An item of an inherent impl of one of the library's types. */
    default Def inherent(LangItem type, String name) {
        return Objects.requireNonNull(impls().inherent(items().type(item(type)), name)
                .getFirst()
                .members()
                .value(name));
    }

    default Ty pointerTo(Ty target, boolean mutable) {
        return adt(mutable ? LangItem.MUT_POINTER : LangItem.CONST_POINTER, target);
    }

    static FnDef method(TraitDef trait, String name) {
        return (FnDef) Objects.requireNonNull(trait.members().value(name), name);
    }

    default Ty.Projection projection(LangItem trait, String name, Ty... args) {
        return new Ty.Projection(Objects.requireNonNull(trait(trait).members().type(name), name), List.of(args));
    }
}

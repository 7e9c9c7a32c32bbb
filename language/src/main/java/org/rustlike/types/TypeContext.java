package org.rustlike.types;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Span;
import org.rustlike.resolve.AdtDef;
import org.rustlike.resolve.Crate;
import org.rustlike.resolve.Def;
import org.rustlike.resolve.FnDef;
import org.rustlike.resolve.TraitDef;
import org.rustlike.types.eval.Constants;
import org.rustlike.types.infer.Bodies;
import org.rustlike.types.items.ItemTypes;
import org.rustlike.types.traits.ImplIndex;

/** All that the types stage knows of one crate. Questions about a library item go to the library's context. */
public final class TypeContext {
    private final Crate crate;
    private final TypeContext library;
    private final ItemTypes items;
    private final ImplIndex impls;
    private final Bodies bodies;
    private final Constants constants;
    private final Lints lints;

    public TypeContext(Crate crate, @Nullable TypeContext library) {
        this.crate = crate;
        this.library = library == null ? this : library;
        items = new ItemTypes(this);
        impls = new ImplIndex(this);
        bodies = new Bodies(this);
        constants = new Constants(this);
        lints = new Lints(crate);
    }

    public Crate crate() {
        return crate;
    }

    public TypeContext library() {
        return library;
    }

    public TypeContext owner(Def def) {
        return def.isLibrary() ? library : this;
    }

    public ItemTypes items() {
        return items;
    }

    public ImplIndex impls() {
        return impls;
    }

    public Bodies bodies() {
        return bodies;
    }

    public Constants constants() {
        return constants;
    }

    public Lints lints() {
        return lints;
    }

    public void report(Diagnostic diagnostic) {
        crate.diagnostics().report(diagnostic);
    }

    /** Reports an error without labels, and gives the type of whatever is in error. */
    public Ty error(@Nullable String code, String message, Span span) {
        report(Diagnostic.error(code, message, span));
        return Prim.ERROR;
    }

    public Def libraryItem(String path) {
        return library.crate.item(path);
    }

    public TraitDef trait(Lang item) {
        return (TraitDef) libraryItem(item.path());
    }

    public Ty.Adt adt(Lang item, Ty... args) {
        return new Ty.Adt((AdtDef) libraryItem(item.path()), List.of(args));
    }

    public static FnDef method(TraitDef trait, String name) {
        return (FnDef) Objects.requireNonNull(trait.members().value(name), name);
    }

    public Ty.Projection projection(Lang trait, String name, Ty... args) {
        return new Ty.Projection(Objects.requireNonNull(trait(trait).members().type(name), name), List.of(args));
    }
}

package org.rustlike.types.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FieldDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.types.Clause;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/** The declared types and bounds of items. Results mention the item's own generic parameters. */
public interface ItemTypes {
    /** The type of a field, constant, static or const parameter; what an alias or a struct's name stands for; an impl's self type. */
    Ty type(Def def);

    /** What a generic parameter is where no argument is written; null if it has no default. */
    @Nullable
    Ty defaultOf(ParamDef param);

    /** The signature of a function or a tuple constructor, with {@code self} as its first parameter. */
    Ty.FnPtr signature(Def def);

    default Ty.FnPtr signature(Ty.FnItem item) {
        return (Ty.FnPtr) Types.substitute(signature(item.def()), item.args());
    }

    /** The bounds on the item's own parameters, and its {@code where} clauses. */
    List<Clause> ownClauses(Def def);

    /** What must hold to name the item: its own clauses and those of its trait, impl or type. */
    List<Clause> clauses(Def def);

    /** What a trait asks of {@code Self}, or of an associated type. */
    List<Clause> bounds(Def traitOrAssociatedType);

    /** What is known of an {@code impl Trait}. */
    List<Clause> bounds(Ty.Opaque opaque);

    /** The trait that an impl is for; null if it is inherent, or in error. */
    Clause.@Nullable Implements implTrait(ImplDef impl);

    default @Nullable TraitDef traitOf(ImplDef impl) {
        Clause.Implements header = implTrait(impl);
        return header == null ? null : header.trait();
    }

    /** The clauses and all that their supertraits imply. */
    List<Clause> elaborate(List<Clause> clauses);

    /** What the inside of an item may assume, with associated types worked out. */
    List<Clause> environment(Def def);

    default Ty fieldType(FieldDef field, List<Ty> args) {
        return Types.substitute(type(field), args);
    }
}

package org.rustlike.resolve.defs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.Ident;

/** Something that can be named. Compared by identity. */
public abstract sealed class Def
        permits ModuleDef,
                AdtDef,
                VariantDef,
                FieldDef,
                FnDef,
                ConstDef,
                StaticDef,
                TraitDef,
                ImplDef,
                AliasDef,
                ParamDef,
                OpaqueDef,
                MacroDef,
                PrimitiveDef {
    /**
     * What every definition has.
     *
     * @param parent the module, trait, impl or type that holds it
     * @param scope the names visible where it is written
     * @param visibleIn the module outside which it is private; null if it is public
     */
    public record Site(
            Ident name,
            @Nullable Def parent,
            Scope scope,
            List<Attribute> attributes,
            @Nullable ModuleDef visibleIn) {}

    private final Site site;
    private final Crate crate;
    private volatile @Nullable Scope inside;
    private volatile @Nullable List<ParamDef> generics;

    Def(Site site) {
        this.site = site;
        this.crate = site.scope.crate();
    }

    /** What a message calls it: "struct", "function". */
    public abstract String kind();

    public String name() {
        return site.name.name();
    }

    /** Where its name is written. */
    public Span span() {
        return site.name.span();
    }

    public @Nullable Def parent() {
        return site.parent;
    }

    public List<Attribute> attributes() {
        return site.attributes;
    }

    public boolean has(String attribute) {
        return Attribute.has(site.attributes, attribute);
    }

    /** Whether this has one of the attributes that mean something only with the privilege of intrinsics. */
    public boolean hasCompilerAttribute(String attribute) {
        return crate.mayUseIntrinsics() && has(attribute);
    }

    public Crate crate() {
        return crate;
    }

    /** Whether it belongs to the standard library. */
    public boolean isStandard() {
        return crate.isStandard();
    }

    /** See {@link Privilege#TRUSTED}. */
    public boolean isTrusted() {
        return crate.isTrusted();
    }

    /** See {@link Privilege#INTERNAL}. */
    public boolean isInternal() {
        return crate.isInternal();
    }

    /** Whether an internal crate marks it {@code #[doc(hidden)]}, so that it is for that crate's macros and the compiler alone. */
    public boolean isHidden() {
        return isInternal()
                && attributes().stream()
                        .anyMatch(attribute ->
                                attribute.name().equals("doc") && Attribute.has(attribute.arguments(), "hidden"));
    }

    public @Nullable ModuleDef visibleIn() {
        return site.visibleIn;
    }

    public boolean isVisibleFrom(ModuleDef module) {
        return module.isWithin(site.visibleIn);
    }

    /** The names visible around it. */
    public Scope outerScope() {
        return site.scope;
    }

    /** The names visible inside it: those around it, and its generic parameters. */
    public Scope scope() {
        Scope known = inside;
        return known != null ? known : createScope();
    }

    // Scopes and parameters are compared by identity, so threads that share this definition must get the same ones.
    private synchronized Scope createScope() {
        Scope scope = Objects.requireNonNullElseGet(inside, () -> new Scope.Generics(this, site.scope));
        inside = scope;
        return scope;
    }

    /** Whether it belongs to a trait or an impl. */
    public boolean isAssociated() {
        return site.parent instanceof TraitDef || site.parent instanceof ImplDef;
    }

    /** Its generic parameters as written. */
    public GenericParams declaredGenerics() {
        return GenericParams.NONE;
    }

    /** All generic parameters in the order of an argument list: those of its trait or impl, then its own. */
    public List<ParamDef> generics() {
        List<ParamDef> known = generics;
        return known != null ? known : createGenerics();
    }

    private synchronized List<ParamDef> createGenerics() {
        List<ParamDef> all = generics;
        if (all == null) {
            List<ParamDef> declared = new ArrayList<>(inheritedGenerics());
            declareGenerics(declared);
            all = List.copyOf(declared);
            generics = all;
        }
        return all;
    }

    public List<ParamDef> ownGenerics() {
        return generics().subList(inheritedGenerics().size(), generics().size());
    }

    public List<ParamDef> inheritedGenerics() {
        return site.parent != null && isAssociated() ? site.parent.generics() : List.of();
    }

    void declareGenerics(List<ParamDef> all) {
        for (GenericParams.Param param : declaredGenerics().params()) {
            all.add(ParamDef.declared(this, param, all.size()));
        }
    }

    /** Its path from the root of its crate, without the crate's name. */
    public String path() {
        String outer = site.parent == null ? "" : site.parent.path();
        return outer.isEmpty() ? name() : outer + "::" + name();
    }

    @Override
    public String toString() {
        return name();
    }
}

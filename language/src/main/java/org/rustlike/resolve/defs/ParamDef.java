package org.rustlike.resolve.defs;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.TypeExpr;

/** A generic parameter. */
public final class ParamDef extends Def {
    /** What kind of argument it takes. */
    public enum Sort {
        LIFETIME,
        TYPE,
        CONST
    }

    /** The index of a lifetime that stands in no argument list: an elided one, or one of {@code for<..>}. */
    public static final int UNLISTED = -1;

    private final Sort sort;
    private final int index;
    private final GenericParams.@Nullable Param declaration;
    private final TypeExpr.@Nullable Impl implTrait;

    private ParamDef(
            Ident name,
            @Nullable Def owner,
            Scope scope,
            Sort sort,
            int index,
            GenericParams.@Nullable Param declaration,
            TypeExpr.@Nullable Impl implTrait) {
        super(new Site(name, owner, scope, List.of(), null));
        this.sort = sort;
        this.index = index;
        this.declaration = declaration;
        this.implTrait = implTrait;
    }

    static ParamDef declared(Def owner, GenericParams.Param param, int index) {
        Sort sort = param instanceof GenericParams.TypeParam
                ? Sort.TYPE
                : param instanceof GenericParams.ConstParam ? Sort.CONST : Sort.LIFETIME;
        return new ParamDef(param.name(), owner, owner.outerScope(), sort, index, param, null);
    }

    static ParamDef self(TraitDef trait) {
        return new ParamDef(new Ident("Self", trait.span()), trait, trait.outerScope(), Sort.TYPE, 0, null, null);
    }

    static ParamDef anonymous(FnDef owner, TypeExpr.Impl type, int index) {
        return new ParamDef(
                new Ident(type.span().text(), type.span()), owner, owner.outerScope(), Sort.TYPE, index, null, type);
    }

    public static ParamDef unlistedLifetime(Ident name, Scope scope) {
        return new ParamDef(name, null, scope, Sort.LIFETIME, UNLISTED, null, null);
    }

    /** Its type is written among the other parameters. */
    @Override
    public Scope scope() {
        return parent() == null
                ? super.scope()
                : Objects.requireNonNull(parent()).scope();
    }

    public Sort sort() {
        return sort;
    }

    public boolean isLifetime() {
        return sort == Sort.LIFETIME;
    }

    /** Its position in an argument list, or {@link #UNLISTED}. */
    public int index() {
        return index;
    }

    public GenericParams.@Nullable Param declaration() {
        return declaration;
    }

    /** The {@code impl Trait} among a function's parameters that this stands for. */
    public TypeExpr.@Nullable Impl implTrait() {
        return implTrait;
    }

    @Override
    public String kind() {
        return sort.name().toLowerCase(Locale.ROOT) + " parameter";
    }
}

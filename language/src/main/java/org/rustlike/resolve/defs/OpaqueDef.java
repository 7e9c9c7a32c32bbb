package org.rustlike.resolve.defs;

import java.util.List;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.TypeExpr;

/** An {@code impl Trait} in a function's return type. It shares the function's generic parameters. */
public final class OpaqueDef extends Def {
    private final FnDef function;
    private final TypeExpr.Impl type;

    public OpaqueDef(FnDef function, TypeExpr.Impl type) {
        super(new Site(new Ident(type.span().text(), type.span()), function, function.scope(), List.of(), null));
        this.function = function;
        this.type = type;
    }

    public FnDef function() {
        return function;
    }

    public TypeExpr.Impl type() {
        return type;
    }

    @Override
    public String kind() {
        return "opaque type";
    }

    @Override
    public List<ParamDef> inheritedGenerics() {
        return function.generics();
    }
}

package org.rustlike.lowering.body;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.function.Routine;
import org.rustlike.runtime.interop.outgoing.HostFunction;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Local;
import org.rustlike.types.Ty;

/** Lowers what crosses the border with the host. That needs the lowering of bodies, and so is built above it. */
public interface HostBorder {
    /** How code that has only a value, such as a host or a trace, looks into those of a type. */
    TypeView view(Ty type);

    /** The top-level functions that need no context, by name. */
    Map<String, HostFunction> exports(List<FnDef> exported);

    /** Finds what a script's {@code extern "host"} blocks name, and converts its statics. */
    void link(RunContext context, List<Def> imports);

    /** Puts a script's capturing function, whose {@code fn} pointer {@code pointer} gives, into the bindings. */
    ExprNode publish(Local variable, ClosureDef closure, ExprNode pointer);

    /** The routine of a function of {@code extern "host"}; or with no {@code binding}, of one that is its first argument. */
    Routine hostRoutine(@Nullable String binding, Ty.FnPtr type);
}

package org.rustlike.runtime.interop;

import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.List;
import java.util.function.Function;
import org.rustlike.runtime.Routine;
import org.rustlike.runtime.TypeView;

/** A function as the host calls it: its parameters' names and types, and the code that converts around it. */
public final class Signature {
    final String name;
    final List<String> parameterNames;
    final List<TypeView> parameters;
    final TypeView result;
    final Routine routine;
    private final Routine entry;

    /** {@code converter} makes the root that the host calls. */
    public Signature(
            Function<Signature, RootNode> converter,
            String name,
            List<String> parameterNames,
            List<TypeView> parameters,
            TypeView result,
            Routine routine) {
        this.name = name;
        this.parameterNames = parameterNames;
        this.parameters = parameters;
        this.result = result;
        this.routine = routine;
        this.entry = new Routine(() -> converter.apply(this));
    }

    /** Takes the host's arguments and gives it the result. */
    public RootCallTarget entry() {
        return entry.target();
    }
}

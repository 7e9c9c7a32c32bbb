package org.rustlike.runtime.type;

import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.List;
import java.util.function.Function;
import org.rustlike.runtime.function.Routine;

/** A function as the host calls it: its parameters' names and types, and the code that converts around it. */
public final class HostSignature {
    public final String name;
    public final List<String> parameterNames;
    public final List<TypeView> parameters;
    public final TypeView result;
    public final Routine routine;
    private final Routine entry;

    /** {@code converter} makes the root that the host calls. */
    public HostSignature(
            Function<HostSignature, RootNode> converter,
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

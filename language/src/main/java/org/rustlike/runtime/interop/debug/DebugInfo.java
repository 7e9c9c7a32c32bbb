package org.rustlike.runtime.interop.debug;

import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.type.TypeView;

/** What a debugger can do with a frame that stands before one statement. */
public interface DebugInfo {
    /**
     * A variable in scope.
     *
     * @param absence what to show in place of a value that is moved or not yet given
     * @param setter null unless the variable is of a primitive type and can be set
     */
    record Variable(
            String name,
            TypeView type,
            @Nullable Object value,
            @Nullable String absence,
            @Nullable Consumer<@Nullable Object> setter) {}

    /** The variables that can be named here, in the order of their declaration. */
    List<Variable> variables(MaterializedFrame frame);

    /** Evaluates an expression, which can look at the variables but neither move nor change them. */
    Object evaluate(Source expression, MaterializedFrame frame);
}

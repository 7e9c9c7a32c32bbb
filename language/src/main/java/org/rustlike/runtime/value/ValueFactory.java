package org.rustlike.runtime.value;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;

/** Builds one struct, tuple or variant from the values of its fields, for values that arrive from the host. */
public final class ValueFactory {
    private final @Nullable Shape shape;
    private final int tag;

    @CompilationFinal(dimensions = 1)
    private final Kind[] kinds;

    @CompilationFinal(dimensions = 1)
    private final int[] positions;

    private final @Nullable Object constant;

    private ValueFactory(@Nullable Shape shape, int tag, Kind[] kinds, int[] positions, @Nullable Object constant) {
        this.shape = shape;
        this.tag = tag;
        this.kinds = kinds;
        this.positions = positions;
        this.constant = constant;
    }

    /** A field whose position is negative has no data. */
    public static ValueFactory ofStruct(Shape shape, int tag, Kind[] kinds, int[] positions) {
        return new ValueFactory(shape, tag, kinds, positions, null);
    }

    /** For a type that is held as its only field. */
    public static ValueFactory ofWrapper() {
        return new ValueFactory(null, 0, new Kind[1], new int[1], null);
    }

    public static ValueFactory ofConstant(@Nullable Object value) {
        return new ValueFactory(null, 0, new Kind[0], new int[0], value);
    }

    @ExplodeLoop
    public @Nullable Object build(@Nullable Object... fields) {
        if (shape == null) {
            return positions.length == 0 ? constant : fields[0];
        }
        Struct struct = shape.allocate();
        struct.setTag(tag);
        for (int i = 0; i < positions.length; i++) {
            if (positions[i] >= 0) {
                struct.set(kinds[i], positions[i], fields[i]);
            }
        }
        return struct;
    }
}

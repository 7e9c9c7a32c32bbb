package org.rustlike.runtime;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;

/** How to build one struct, tuple or variant from the values of its fields. */
public final class Recipe {
    private final @Nullable Shape shape;
    private final int tag;

    @CompilationFinal(dimensions = 1)
    private final Kind[] kinds;

    @CompilationFinal(dimensions = 1)
    private final int[] positions;

    private final @Nullable Object constant;

    private Recipe(@Nullable Shape shape, int tag, Kind[] kinds, int[] positions, @Nullable Object constant) {
        this.shape = shape;
        this.tag = tag;
        this.kinds = kinds;
        this.positions = positions;
        this.constant = constant;
    }

    /** A field whose position is negative has no data. */
    public static Recipe ofStruct(Shape shape, int tag, Kind[] kinds, int[] positions) {
        return new Recipe(shape, tag, kinds, positions, null);
    }

    /** The value is its only field. */
    public static Recipe ofWrapper() {
        return new Recipe(null, 0, new Kind[1], new int[1], null);
    }

    public static Recipe ofConstant(@Nullable Object value) {
        return new Recipe(null, 0, new Kind[0], new int[0], value);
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

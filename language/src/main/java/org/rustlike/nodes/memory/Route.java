package org.rustlike.nodes.memory;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import java.util.Arrays;
import org.rustlike.runtime.memory.DataType;

/** The way from what a pointer points at to one of its fields, or to all of it. */
public final class Route {
    public final DataType type;
    public final long offset;
    final DataType whole;
    final boolean aligned;

    /** The position of each field on the way. */
    @CompilationFinal(dimensions = 1)
    final int[] path;

    private Route(DataType whole, boolean aligned, long offset, int[] path, DataType type) {
        this.whole = whole;
        this.aligned = aligned;
        this.offset = offset;
        this.path = path;
        this.type = type;
    }

    public static Route to(DataType whole, boolean aligned) {
        return new Route(whole, aligned, 0, new int[0], whole);
    }

    public Route then(long fieldOffset, int position, DataType field) {
        int[] longer = Arrays.copyOf(path, path.length + 1);
        longer[path.length] = position;
        return new Route(whole, aligned, offset + fieldOffset, longer, field);
    }

    public boolean isWhole() {
        return path.length == 0;
    }
}

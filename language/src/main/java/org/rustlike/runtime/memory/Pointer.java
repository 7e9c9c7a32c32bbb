package org.rustlike.runtime.memory;

import com.oracle.truffle.api.CompilerDirectives.ValueType;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.value.Struct;

/**
 * A raw pointer.
 *
 * @param region null if it points at nothing, and then {@code offset} is its address
 * @param metadata a slice's length, a trait object's table, or the whole reference to a struct with an unsized field
 */
@ValueType
public record Pointer(
        @Nullable MemoryRegion region,
        long offset,
        @Nullable Object metadata) {
    public static Pointer bare(long address) {
        return new Pointer(null, address, null);
    }

    public Pointer plus(long bytes) {
        return new Pointer(region, offset + bytes, metadata);
    }

    public Pointer with(@Nullable Object newMetadata) {
        return new Pointer(region, offset, newMetadata);
    }

    public boolean isNull() {
        return region == null && offset == 0;
    }

    /** Whether the two offsets count from the same address. */
    public boolean sharesBase(Pointer other) {
        MemoryRegion theirs = other.region;
        return region == theirs
                || (region != null
                        && theirs != null
                        && region.allocation == theirs.allocation
                        && region.holder == theirs.holder
                        && !(region.holder instanceof Struct));
    }
}

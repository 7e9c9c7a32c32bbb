package org.rustlike.runtime.memory;

import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.value.Storage;
import org.rustlike.runtime.value.Values;

/**
 * The bit pattern of a number that was never written. An array of numbers has no spare bit for that, so the pattern counts as
 * proof only until the program may have stored it as a real value. From then on, numbers of that size go unchecked.
 */
public final class Poison {
    private static final long BITS = 0xDB_A7_C3_9D_E5_B1_97_ADL;

    /** The sizes, as a set of bits, for which the pattern proves nothing any more. Threads only ever add to it. */
    private volatile long doubted;

    /** What a place of this type holds before it is written. */
    public static @Nullable Object of(Storage storage) {
        return switch (storage) {
            case OBJECT -> null;
            case F32 -> (Object) (double) Float.intBitsToFloat((int) BITS);
            case F64 -> (Object) Double.longBitsToDouble(BITS);
            default -> (Object) ofInteger(storage);
        };
    }

    private static long ofInteger(Storage storage) {
        int unused = Long.SIZE - Byte.SIZE * storage.elementBytes();
        boolean signed = storage == Storage.I8 || storage == Storage.I16 || storage == Storage.I32;
        return signed ? BITS << unused >> unused : BITS << unused >>> unused;
    }

    public static boolean matches(Storage storage, @Nullable Object value) {
        return switch (storage) {
            case OBJECT -> false;
            case F32 -> (double) Values.present(value) == Float.intBitsToFloat((int) BITS);
            case F64 -> (double) Values.present(value) == Double.longBitsToDouble(BITS);
            default -> (long) Values.present(value) == ofInteger(storage);
        };
    }

    boolean proves(DataType type, @Nullable Object value) {
        return matches(type.storage, value) && (doubted & type.storage.elementBytes()) == 0;
    }

    /** Notes a value that the program stores where there may have been none. */
    public void noteStored(DataType type, @Nullable Object value) {
        if (matches(type.storage, value)) {
            doubt(type.storage);
        }
    }

    /** Notes that safe code gets to write such places unseen. It will not hit on a pattern of 64 bits by chance. */
    public void noteLent(DataType type) {
        if (type.held.form instanceof DataType.Array array) {
            noteLent(array.element());
        } else if (type.storage != Storage.OBJECT && type.storage.elementBytes() < Long.BYTES) {
            doubt(type.storage);
        }
    }

    private void doubt(Storage storage) {
        if ((doubted & storage.elementBytes()) == 0) {
            synchronized (this) {
                doubted |= storage.elementBytes();
            }
        }
    }
}

package org.rustlike.types.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.rustlike.diagnostics.Cancellation;

/** A value during constant evaluation. */
public sealed interface ConstValue {

    /** An integer, {@code char} or {@code bool}. */
    record Int(BigInteger value) implements ConstValue {
        static Int of(boolean truth) {
            return new Int(truth ? BigInteger.ONE : BigInteger.ZERO);
        }

        static Int of(long value) {
            return new Int(BigInteger.valueOf(value));
        }
    }

    record Real(double value) implements ConstValue {}

    /** A {@code &str}. */
    record Text(String text) implements ConstValue {}

    /** A struct, variant, tuple, array or slice. Its list changes in place. {@code size} is as when it was made. */
    record Compound(int variant, List<ConstValue> fields, long size) implements ConstValue {
        static final ConstValue UNIT = new Compound(0, List.of());

        Compound(int variant, List<ConstValue> fields) {
            this(
                    variant,
                    fields,
                    1 + fields.stream().mapToLong(ConstValue::size).sum());
        }
    }

    /** A place, or a reference to it. */
    record Pointer(List<ConstValue> holder, int index) implements ConstValue {
        static Pointer to(ConstValue value) {
            return new Pointer(new ArrayList<>(List.of(value)), 0);
        }

        void set(ConstValue value) {
            holder.set(index, value);
        }
    }

    /** A function or closure, which a constant may hold but not call. */
    record Function() implements ConstValue {}

    /** What a reference points at. */
    default ConstValue target() {
        return this instanceof Pointer pointer ? pointer.holder.get(pointer.index) : this;
    }

    /** How many values a copy of this one makes. What a reference points at is shared, and not counted. */
    default long size() {
        return 1;
    }

    default ConstValue copy() {
        if (!(this instanceof Compound compound)) {
            return this;
        }
        Cancellation.check();
        List<ConstValue> fields = new ArrayList<>(compound.fields);
        fields.replaceAll(ConstValue::copy);
        return new Compound(compound.variant, fields, compound.size);
    }
}

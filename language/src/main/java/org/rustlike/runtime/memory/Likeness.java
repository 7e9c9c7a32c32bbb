package org.rustlike.runtime.memory;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Decides whether two types have the same bytes in the same objects, so that a value of one serves as a value of the other. */
public final class Likeness {
    /** The pairs that are alike, or taken to be while their parts are compared. */
    private final Set<List<DataType>> assumed = new HashSet<>();

    private Likeness() {}

    public static boolean holds(DataType first, DataType second) {
        if (first.held == second.held) {
            return true;
        }
        return first.size == second.size && first.storage == second.storage && new Likeness().types(first, second);
    }

    /** Whether both are numbers that one class of Java array holds, such as {@code i8} and {@code u8}. */
    static boolean shareArrays(DataType first, DataType second) {
        return first.isPlainNumber()
                && second.isPlainNumber()
                && first.size == second.size
                && first.storage.kind() == second.storage.kind();
    }

    private boolean types(DataType first, DataType second) {
        TruffleSafepoint.poll(null);
        if (first.size != second.size || first.storage != second.storage) {
            return false;
        }
        if (first.held == second.held || !assumed.add(List.of(first, second))) {
            return true;
        }
        DataType.Form other = second.held.form;
        return switch (first.held.form) {
            case DataType.Fields a -> other instanceof DataType.Fields b && fields(a, b);
            case DataType.Variants a -> other instanceof DataType.Variants b && variants(a, b);
            case DataType.Optional a -> other instanceof DataType.Optional b && types(a.content(), b.content());
            case DataType.Array a ->
                other instanceof DataType.Array b && a.length() == b.length() && elements(a.element(), b.element());
            case DataType.Run a -> other instanceof DataType.Run b && elements(a.element(), b.element());
            case DataType.Buffer a ->
                other instanceof DataType.Buffer b
                        && (shareArrays(a.element().get(), b.element().get())
                                || owned(a.element().get(), b.element().get()));
            case DataType.Reference a -> other instanceof DataType.Reference b && references(a, b);
            case DataType.Address a -> other instanceof DataType.Address;
            case DataType.Hidden a -> other instanceof DataType.Hidden;
            case DataType.Opaque a -> false;
            case DataType.Tailed a -> false;
            default -> first.held.form.equals(other);
        };
    }

    private boolean elements(DataType first, DataType second) {
        return shareArrays(first, second) || types(first, second);
    }

    /** What was counted as one type must count the same when it is released as the other. */
    private boolean owned(DataType first, DataType second) {
        return first.counted == second.counted && types(first, second);
    }

    private boolean references(DataType.Reference a, DataType.Reference b) {
        DataType first = a.target().get();
        DataType second = b.target().get();
        return a.direct() == b.direct()
                && a.owning() == b.owning()
                && (a.mutable() || !b.mutable())
                && first.ownPointer == second.ownPointer
                && (a.owning() ? owned(first, second) : types(first, second));
    }

    private boolean variants(DataType.Variants a, DataType.Variants b) {
        boolean alike = a.tag().equals(b.tag());
        for (int i = 0; alike && i < a.variants().size(); i++) {
            alike = fields(a.variants().get(i), b.variants().get(i));
        }
        return alike;
    }

    private boolean fields(DataType.Fields a, DataType.Fields b) {
        boolean alike =
                a.shape().equals(b.shape()) && a.fields().size() == b.fields().size();
        for (int i = 0; alike && i < a.fields().size(); i++) {
            DataType.Field first = a.fields().get(i);
            DataType.Field second = b.fields().get(i);
            alike = first.offset() == second.offset()
                    && first.position() == second.position()
                    && types(first.type(), second.type());
        }
        return alike;
    }
}

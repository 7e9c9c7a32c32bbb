package org.rustlike.runtime.interop.outgoing;

import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.context.HostEntry;
import org.rustlike.runtime.interop.ownership.HeldValue;
import org.rustlike.runtime.type.TypeTools;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.type.TypeView.Category;
import org.rustlike.runtime.value.NameList;
import org.rustlike.runtime.value.Values;

/** The elements of a tuple, sequence, range or collection that the host holds. A map's are its entries. */
final class HeldElements {
    private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

    private final HeldValue held;
    private final TypeView type;
    private TypeTools.@Nullable Items items;
    private @Nullable Map<Object, Integer> positions;
    private long version;

    HeldElements(HeldValue held) {
        this.held = held;
        this.type = held.type();
    }

    long size() {
        Object value = held.read();
        return switch (type.category()) {
            case TUPLE -> type.fieldNames(0).size();
            case ARRAY, SEQUENCE -> type.elements(Values.present(value)).length();
            case RANGE -> {
                boolean inclusive = type.fieldNames(0).size() > 2 && Values.UNIT.equals(type.field(value, 0, 2));
                BigInteger count = bound(1).subtract(bound(0)).add(inclusive ? BigInteger.ONE : BigInteger.ZERO);
                yield count.max(BigInteger.ZERO)
                        .min(BigInteger.valueOf(Long.MAX_VALUE))
                        .longValue();
            }
            default -> items().values().size();
        };
    }

    Object element(long index) {
        Object value = held.read();
        int at = (int) index;
        return switch (type.category()) {
            case TUPLE -> Exporter.part(held, type.fieldType(0, at), type.field(value, 0, at));
            case ARRAY, SEQUENCE ->
                Exporter.part(held, type.target(), type.element(type.elements(Values.present(value)), at));
            case RANGE ->
                Exporter.part(held, type.fieldType(0, 0), (long) Values.present(type.field(value, 0, 0)) + index);
            default -> Exporter.part(held, items().type(), items().values().get(at));
        };
    }

    private BigInteger bound(int index) {
        return Exporter.integer(type.fieldType(0, index), Values.present(type.field(held.peek(), 0, index)));
    }

    /** The library lists a collection's items, and the list is good until the collection changes. */
    private TypeTools.Items items() {
        Object value = held.read();
        if (items == null || version != held.version()) {
            items = HostEntry.get(null).run(() -> type.tools().items(value));
            version = held.version();
            positions = null;
        }
        return items;
    }

    /** The value that a map has for a key; null if it has none. */
    @Nullable
    Object lookUp(Object key) {
        TypeTools.Items entries = items();
        TypeView pair = entries.type();
        if (positions == null) {
            positions = new HashMap<>();
            for (Object entry : entries.values()) {
                positions.put(
                        comparable(Exporter.part(held, pair.fieldType(0, 0), pair.field(entry, 0, 0))),
                        positions.size());
            }
        }
        Integer position = positions.get(comparable(key));
        return position == null
                ? null
                : Exporter.part(
                        held, pair.fieldType(0, 1), pair.field(entries.values().get(position), 0, 1));
    }

    /** A Java value that is equal for equal keys, whichever side made them. */
    private static Object comparable(Object key) {
        try {
            if (INTEROP.isString(key) || INTEROP.fitsInBigInteger(key)) {
                return INTEROP.isString(key) ? INTEROP.asString(key) : INTEROP.asBigInteger(key);
            }
            List<Object> parts = new ArrayList<>();
            if (INTEROP.hasArrayElements(key)) {
                while (parts.size() < INTEROP.getArraySize(key)) {
                    parts.add(comparable(INTEROP.readArrayElement(key, parts.size())));
                }
            } else if (key instanceof HostValue own
                    && own.held().type().category() != Category.OPAQUE
                    && own.hasMembers()) {
                parts.add(own.getMetaObject().getMetaQualifiedName());
                for (String name : NameList.membersOf(key)) {
                    parts.add(comparable(own.readMember(name)));
                }
            } else {
                return INTEROP.isNull(key) ? Exporter.NULL : key;
            }
            return parts;
        } catch (InteropException e) {
            return key;
        }
    }
}

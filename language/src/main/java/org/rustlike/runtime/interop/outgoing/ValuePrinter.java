package org.rustlike.runtime.interop.outgoing;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.context.HostEntry;
import org.rustlike.runtime.type.TypeTools;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.type.TypeView.Category;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Values;

/** Writes a value much as a derived {@code Debug} would, cut short where it is long or deep. It runs none of the user's code. */
public final class ValuePrinter {
    private static final int MAX_DEPTH = 8;
    private static final int MAX_ELEMENTS = 100;
    private static final int MAX_LENGTH = 10_000;

    private final boolean listCollections;
    private int length;

    private ValuePrinter(boolean listCollections) {
        this.listCollections = listCollections;
    }

    /** Listing a map, set or deque runs the library's code, which is done only if {@code listCollections}. */
    public static String of(TypeView type, @Nullable Object value, boolean listCollections) {
        return new ValuePrinter(listCollections).show(type, value, 0);
    }

    private String show(TypeView type, @Nullable Object value, int depth) {
        if (depth > MAX_DEPTH || ++length > MAX_LENGTH) {
            return "..";
        }
        if (value == null && !type.mayBeNull()) {
            return "<moved>";
        }
        Object present = Values.present(value);
        return switch (type.category()) {
            case UNIT -> "()";
            case BOOL -> Boolean.toString((long) present != 0);
            case CHAR -> "'" + escaped(Character.toString((int) (long) present)) + "'";
            case SIGNED, UNSIGNED -> Exporter.integer(type, present).toString();
            case FLOAT -> type.bits() == Float.SIZE ? Float.toString((float) (double) present) : present.toString();
            case TEXT -> '"' + escaped(type.elements(present).text()) + '"';
            case SHARED_REFERENCE, MUTABLE_REFERENCE, BOX, COUNTED ->
                show(type.target(), type.pointee(value), depth + 1);
            case ARRAY, SEQUENCE -> {
                Slice elements = type.elements(present);
                yield "[" + joined(elements.length(), i -> show(type.target(), type.element(elements, i), depth + 1))
                        + "]";
            }
            case LIST, SET, MAP -> listCollections ? collection(type, present, depth) : "<" + type.name() + ">";
            case RANGE ->
                show(type.fieldType(0, 0), type.field(value, 0, 0), depth)
                        + (type.fieldNames(0).size() > 2 ? "..=" : "..")
                        + show(type.fieldType(0, 1), type.field(value, 0, 1), depth);
            case TUPLE, STRUCT, ENUM, OPTION, RESULT -> fields(type, value, depth);
            default -> "<" + type.name() + ">";
        };
    }

    private String collection(TypeView type, Object value, int depth) {
        TypeTools.Items items = HostEntry.get(null).run(() -> type.tools().items(value));
        TypeView item = items.type();
        String text = joined(items.values().size(), i -> {
            Object each = items.values().get(i);
            return type.category() != Category.MAP
                    ? show(item, each, depth)
                    : show(item.fieldType(0, 0), item.field(each, 0, 0), depth) + ": "
                            + show(item.fieldType(0, 1), item.field(each, 0, 1), depth);
        });
        return type.category() == Category.LIST ? "[" + text + "]" : "{" + text + "}";
    }

    private String fields(TypeView type, @Nullable Object value, int depth) {
        int variant = type.variant(value);
        List<String> names = type.fieldNames(variant);
        String name =
                type.category() == Category.TUPLE ? "" : type.variantNames().get(variant);
        boolean numbered = names.contains("0");
        String text = joined(
                names.size(),
                i -> (numbered ? "" : names.get(i) + ": ")
                        + show(type.fieldType(variant, i), type.field(value, variant, i), depth + 1));
        return names.isEmpty()
                ? name
                : numbered
                        ? name + "(" + text + (name.isEmpty() && names.size() == 1 ? ",)" : ")")
                        : name + " { " + text + " }";
    }

    private static String joined(int count, IntFunction<String> part) {
        return IntStream.range(0, Math.min(count, MAX_ELEMENTS)).mapToObj(part).collect(Collectors.joining(", "))
                + (count > MAX_ELEMENTS ? ", .." : "");
    }

    static String escaped(String text) {
        return text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\t", "\\t")
                .replace("\r", "\\r");
    }
}

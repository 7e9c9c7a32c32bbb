package org.rustlike.lowering.host;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layout.Form;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.runtime.context.HeapTrace;
import org.rustlike.runtime.type.Dyn;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Struct;
import org.rustlike.runtime.value.Values;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/** Adds up the heap bytes that a value leads to. It reads only views of types, and so holds no lock while it walks. */
final class HeapWalk {
    /** A value to look into. Within a {@code LinkedList} the library's pointers own what they point at. */
    private record Item(LayoutView type, Object value, boolean ownsPointers) {}

    private final boolean shared;
    private final Set<Object> seen;
    private final Deque<Item> waiting = new ArrayDeque<>();
    private long bytes;

    /** Prepares a walk that follows references and shared {@code Rc}s too, if {@code shared}. */
    HeapWalk(boolean shared, Set<Object> seen) {
        this.shared = shared;
        this.seen = seen;
    }

    /** The walk keeps its own stack, since a linked list may be long. */
    long measure(LayoutView type, @Nullable Object value) {
        add(type, value, false);
        while (!waiting.isEmpty()) {
            visit(waiting.removeLast());
        }
        return bytes;
    }

    private boolean isWorthVisiting(LayoutView type, boolean ownsPointers) {
        return type.kind() == Kind.OBJECT
                && (shared || ownsPointers || type.tools().needsDrop());
    }

    private void add(LayoutView type, @Nullable Object value, boolean ownsPointers) {
        if (value != null && isWorthVisiting(type, ownsPointers)) {
            waiting.add(new Item(type, value, ownsPointers));
        }
    }

    private void visit(Item item) {
        LayoutView type = item.type;
        Layout layout = type.layout();
        Object value = item.value;
        if (layout.form == Form.BOX
                || (shared && layout.ty instanceof Ty.Ref)
                || (item.ownsPointers && Types.is(layout.ty, LangItem.POINTER))) {
            // Bare boxes of a variant without fields are all one object.
            boolean alike = layout.form == Form.BOX
                    && value instanceof Struct variant
                    && type.target().layout().form == Form.ENUM
                    && type.target().fieldNames(variant.tag()).isEmpty();
            follow(type.target(), type.pointee(value), alike ? new Object() : value, item.ownsPointers);
        } else if (Types.is(layout.ty, LangItem.RC) || Types.is(layout.ty, LangItem.ARC)) {
            // The strong count is the first word.
            if (shared || ((Struct) (value instanceof Dyn dyn ? dyn.pointer() : value)).firstWord() == 1) {
                follow(type.fieldType(0, 0).target(), value, value, false);
            }
        } else if (layout.form == Form.BUFFER || layout.form == Form.ARRAY || layout.form == Form.SLICE) {
            Slice elements = type.elements(value);
            LayoutView element = type.target();
            bytes += layout.form == Form.BUFFER && seen.add(value)
                    ? elements.length() * element.tools().size()
                    : 0;
            for (int i = 0; i < elements.length() && isWorthVisiting(element, false); i++) {
                add(element, type.element(elements, i), false);
            }
        } else if (layout.form == Form.DYN) {
            Dyn dyn = (Dyn) value;
            add((LayoutView) dyn.table().type(), dyn.table().valueAt(dyn.pointer()), false);
        } else if (layout.form != Form.WORD) {
            int variant = type.variant(value);
            for (int i = 0; i < type.fieldNames(variant).size(); i++) {
                add(
                        type.fieldType(variant, i),
                        type.field(value, variant, i),
                        item.ownsPointers || Types.is(layout.ty, LangItem.LINKED_LIST));
            }
        }
    }

    private void follow(LayoutView target, @Nullable Object value, Object pointer, boolean ownsPointers) {
        if (seen.add(HeapTrace.memoryOf(pointer)) || !(shared || ownsPointers)) {
            bytes += target.tools().sizeBehindPointer() + tail(target, value);
            add(target, value, ownsPointers);
        }
    }

    private static long tail(LayoutView type, @Nullable Object value) {
        if (type.isSized()) {
            return 0;
        }
        if (type.layout().form == Form.SLICE || type.layout().form == Form.DYN) {
            return value instanceof Dyn dyn
                    ? dyn.table().heapSize()
                    : ((Slice) Values.present(value)).length()
                            * type.target().tools().size();
        }
        int last = type.fieldNames(0).size() - 1;
        return tail(type.fieldType(0, last), type.field(value, 0, last));
    }
}

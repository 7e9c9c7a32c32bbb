package org.rustlike.lowering;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.Layout.Form;
import org.rustlike.runtime.Dyn;
import org.rustlike.runtime.HeapTrace;
import org.rustlike.runtime.Kind;
import org.rustlike.runtime.Slice;
import org.rustlike.runtime.Struct;
import org.rustlike.runtime.TypeTools;
import org.rustlike.runtime.TypeView;
import org.rustlike.runtime.Values;
import org.rustlike.types.Ty;

/** How many bytes values count for toward {@code MaxHeap}: Rust's sizes, but the same before and after unsizing. */
final class HeapSize {
    /** A value to look into. Within a {@code LinkedList} the library's pointers own what they point at. */
    private record Item(Layout layout, @Nullable Object value, boolean ownsPointers) {}

    private final Lowering lowering;
    private final Layouts layouts;
    private final boolean shared;
    private final Set<Object> seen;
    private final Deque<Item> waiting = new ArrayDeque<>();
    private long bytes;

    /** Prepares a walk that follows references and shared {@code Rc}s too, if {@code shared}. */
    HeapSize(Lowering lowering, boolean shared, Set<Object> seen) {
        this.lowering = lowering;
        this.layouts = lowering.layouts();
        this.shared = shared;
        this.seen = seen;
    }

    /** An element without data still takes a byte of a Java array. */
    static long ofElement(Layouts layouts, Ty type) {
        return Math.max(1, NativeSize.of(layouts, type).size());
    }

    /** The size of a value behind a pointer, without its unsized tail. */
    static long of(Layouts layouts, Ty type) {
        Layout layout = layouts.of(type);
        if (layout.form == Form.ARRAY) {
            return layout.length() * ofElement(layouts, layout.element().ty);
        }
        if (!(type instanceof Ty.Adt) || layouts.tail(type).equals(type)) {
            return NativeSize.of(layouts, type).size();
        }
        List<Layout> fields = layout.variants().getFirst().fields();
        long size = of(layouts, fields.getLast().ty);
        for (Layout field : fields.subList(0, fields.size() - 1)) {
            size += NativeSize.of(layouts, field.ty).size();
        }
        return size;
    }

    /** The bytes that a value leads to. The walk keeps its own stack, since a linked list may be long. */
    long measure(Layout layout, @Nullable Object value) {
        waiting.add(new Item(layout, value, false));
        while (!waiting.isEmpty()) {
            visit(waiting.removeLast());
        }
        return bytes;
    }

    private void add(Layout layout, @Nullable Object value, boolean ownsPointers) {
        if (value != null && layout.kind() == Kind.OBJECT && (shared || ownsPointers || layout.needsDrop())) {
            waiting.add(new Item(layout, value, ownsPointers));
        }
    }

    private void visit(Item item) {
        Layout layout = item.layout;
        Object value = item.value;
        if (value == null) {
            return;
        }
        TypeView view = lowering.view(layout.ty);
        if (layout.form == Form.BOX
                || (shared && layout.ty instanceof Ty.Ref)
                || (item.ownsPointers && Layouts.isLibrary(layout.ty, "Ptr"))) {
            // Bare boxes of a variant without fields are all one object.
            boolean alike = layout.form == Form.BOX
                    && value instanceof Struct variant
                    && layout.element().form == Form.ENUM
                    && layout.element().variants().get(variant.tag()).fields().isEmpty();
            follow(layout.element(), view.pointee(value), alike ? new Object() : value, item.ownsPointers);
        } else if (Layouts.isLibrary(layout.ty, "Rc")) {
            Layout counted = layout.field(0, 0).element();
            // The strong count is the first word.
            if (shared || ((Struct) (value instanceof Dyn dyn ? dyn.pointer() : value)).firstWord() == 1) {
                follow(counted, value, value, false);
            }
        } else if (layout.form == Form.BUFFER || layout.form == Form.ARRAY || layout.form == Form.SLICE) {
            Slice elements = view.elements(value);
            Layout element = layout.element();
            bytes += layout.form == Form.BUFFER && seen.add(value)
                    ? elements.length() * ofElement(layouts, element.ty)
                    : 0;
            for (int i = 0; element.kind() == Kind.OBJECT && i < elements.length(); i++) {
                add(element, view.element(elements, i), false);
            }
        } else if (layout.form == Form.DYN) {
            Dyn dyn = (Dyn) value;
            Object hidden = dyn.table().valueAt(dyn.pointer());
            TypeTools tools = dyn.table().type().tools();
            bytes += shared ? tools.reachableBytes(hidden, seen) : tools.ownedBytes(hidden);
        } else if (layout.form != Form.WORD && !layout.isEmpty()) {
            int variant = view.variant(value);
            for (int i = 0; i < layout.variants().get(variant).fields().size(); i++) {
                add(
                        layout.field(variant, i),
                        view.field(value, variant, i),
                        item.ownsPointers || Layouts.isLibrary(layout.ty, "LinkedList"));
            }
        }
    }

    private void follow(Layout target, @Nullable Object value, Object pointer, boolean ownsPointers) {
        if (seen.add(HeapTrace.memoryOf(pointer)) || !(shared || ownsPointers)) {
            bytes += of(layouts, target.ty) + tail(target, value);
            add(target, value, ownsPointers);
        }
    }

    private long tail(Layout layout, @Nullable Object value) {
        if (layouts.isSized(layout.ty)) {
            return 0;
        }
        if (layout.form == Form.SLICE || layout.form == Form.DYN) {
            return value instanceof Dyn dyn
                    ? dyn.table().heapSize()
                    : ((Slice) Values.present(value)).length() * ofElement(layouts, layout.element().ty);
        }
        int last = layout.variants().getFirst().fields().size() - 1;
        return tail(layout.field(0, last), lowering.view(layout.ty).field(value, 0, last));
    }
}

package org.rustlike.lowering.host;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.body.Lowering;
import org.rustlike.lowering.layout.HeapSize;
import org.rustlike.lowering.layout.JvmSize;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layout.Form;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.function.Routine;
import org.rustlike.runtime.interop.outgoing.ValuePrinter;
import org.rustlike.runtime.type.Dyn;
import org.rustlike.runtime.type.HostSignature;
import org.rustlike.runtime.type.TypeTools;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.type.TypeView.Category;
import org.rustlike.runtime.value.Copier;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Ref;
import org.rustlike.runtime.value.Shape;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Storage;
import org.rustlike.runtime.value.Struct;
import org.rustlike.runtime.value.ValueFactory;
import org.rustlike.runtime.value.Values;
import org.rustlike.types.Ty;

/** The {@link TypeTools} of one type. Each fact is worked out once, by lowering; the values are handled without its lock. */
final class LayoutTools implements TypeTools {
    private final Lowering lowering;
    private final LayoutView view;
    private final HostLowering hosting;
    private final Layout layout;
    private final Ty ty;
    private final Map<String, Optional<Object>> facts = new ConcurrentHashMap<>(2);

    LayoutTools(Lowering lowering, HostLowering hosting, LayoutView view, Layout layout) {
        this.hosting = hosting;
        this.view = view;
        this.lowering = lowering;
        this.layout = layout;
        this.ty = layout.ty;
    }

    @SuppressWarnings("unchecked") // Each name is used with one type.
    private <T> Optional<T> fact(String name, Supplier<Optional<T>> compute) {
        Optional<T> known = (Optional<T>) facts.get(name);
        if (known == null) {
            known = lowering.exclusively(compute);
            facts.put(name, (Optional<Object>) known);
        }
        return known;
    }

    private <T> T known(String name, Supplier<T> compute) {
        return fact(name, () -> Optional.of(compute.get())).orElseThrow();
    }

    @Override
    public boolean isCopy() {
        return known("copy", () -> view.isSized() && layout.isCopy());
    }

    @Override
    public @Nullable Object copy(@Nullable Object value) {
        Optional<Copier> copier = fact("copier", () -> Optional.ofNullable(layout.copier()));
        return copier.isPresent() ? copier.get().copy(value) : value;
    }

    private Optional<Routine> dropper() {
        return fact("drop", () -> Optional.ofNullable(lowering.dropper(ty)));
    }

    @Override
    public void drop(@Nullable Object value) {
        if (value != null && needsDrop()) {
            dropper().orElseThrow().target().call(value);
        }
    }

    @Override
    public boolean needsDrop() {
        return dropper().isPresent();
    }

    @Override
    public boolean hasUserDrop(@Nullable Object value) {
        if (value instanceof Dyn dyn
                && (layout.form == Form.DYN
                        || (layout.form == Form.BOX && view.target().category() == Category.OPAQUE))) {
            return dyn.table().type().tools().hasUserDrop(dyn.table().valueAt(dyn.pointer()));
        }
        return value != null
                && needsDrop()
                && known("user drop", () -> lowering.layouts().contents().mayRunUserDrop(ty));
    }

    @Override
    public boolean borrows() {
        return known("borrows", () -> lowering.layouts().contents().holdsReferences(ty));
    }

    @Override
    public long ownedBytes(@Nullable Object value) {
        return needsDrop()
                ? new HeapWalk(false, Collections.newSetFromMap(new IdentityHashMap<>())).measure(view, value)
                : 0;
    }

    @Override
    public long reachableBytes(@Nullable Object value, Set<Object> seen) {
        return new HeapWalk(true, seen).measure(view, value);
    }

    @Override
    public long jvmBytes() {
        return known("JVM size", () -> JvmSize.withCopies(lowering.layouts(), layout));
    }

    @Override
    public long size() {
        return known("size", () -> HeapSize.ofElement(lowering.layouts(), ty));
    }

    @Override
    public long length() {
        return layout.length();
    }

    @Override
    public @Nullable ValueFactory factory(int variant) {
        List<Optional<ValueFactory>> factories = known(
                "factories",
                () -> IntStream.range(0, layout.variants().size())
                        .mapToObj(this::makeFactory)
                        .toList());
        return factories.get(variant).orElse(null);
    }

    private Optional<ValueFactory> makeFactory(int variant) {
        boolean closed = ty instanceof Ty.Adt adt
                && adt.def().isStandard()
                && !adt.def().isEnum()
                && adt.def().variants().getFirst().fields().stream().anyMatch(field -> field.visibleIn() != null);
        if (closed || !view.isSized()) {
            return Optional.empty();
        }
        Layout.Variant fields = layout.variants().get(variant);
        return Optional.of(
                switch (layout.form) {
                    case EMPTY, TAG -> ValueFactory.ofConstant((long) variant);
                    case NEWTYPE, NULLABLE ->
                        fields.fields().isEmpty() ? ValueFactory.ofConstant(null) : ValueFactory.ofWrapper();
                    default ->
                        ValueFactory.ofStruct(
                                layout.allocation(variant),
                                variant,
                                fields.fields().stream().map(Layout::kind).toArray(Kind[]::new),
                                fields.positions().stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray());
                });
    }

    @Override
    public Object sequence(List<@Nullable Object> elements) {
        Storage storage = known("storage", () -> layout.element().storage);
        Object array = storage.allocate(elements.size());
        for (int i = 0; i < elements.size(); i++) {
            storage.set(array, i, elements.get(i));
        }
        return layout.form == Form.ARRAY ? array : holding(array, elements.size());
    }

    @Override
    public Object text(String text) {
        Slice bytes = Slice.ofText(text);
        return holding(bytes.array(), bytes.length());
    }

    /** A slice of a whole array, or a {@code Vec} that owns it. */
    private Object holding(Object array, int length) {
        if (layout.form == Form.SLICE) {
            return new Slice(array, 0, length);
        }
        if (lowering.layouts().accounts()) {
            acquire(array, length * view.target().tools().size());
        }
        Struct vec = Shape.CELL.allocate();
        vec.setObject(0, array);
        vec.setLong(0, length);
        return vec;
    }

    private void acquire(Object pointer, long bytes) {
        RunContext context = RunContext.get(null);
        context.heap().charge(1, bytes, null);
        if (lowering.layouts().options().traceHeap()) {
            context.heapTrace().allocate(pointer);
        }
    }

    @Override
    public @Nullable Object box(@Nullable Object content) {
        if (!lowering.layouts().accounts()) {
            return content;
        }
        TypeView target = view.target();
        Object pointer = target.isOwnPointer()
                        || known("bare box", () -> lowering.layouts().isBareInBox(layout.element().ty))
                ? Values.present(content)
                : Ref.to(target.kind(), content);
        acquire(
                pointer,
                view.target().tools().sizeBehindPointer()
                        + (content instanceof Slice slice && !target.isSized()
                                ? slice.length() * target.target().tools().size()
                                : content instanceof Dyn dyn && !target.isSized()
                                        ? dyn.table().heapSize()
                                        : 0));
        return pointer;
    }

    long sizeBehindPointer() {
        return known("size behind pointer", () -> HeapSize.of(lowering.layouts(), ty));
    }

    @Override
    public @Nullable Object unbox(@Nullable Object box) {
        RunContext.get(null).heap().release(view.target().tools().sizeBehindPointer());
        if (lowering.layouts().options().traceHeap()) {
            RunContext.get(null).heapTrace().free(Values.present(box), null);
        }
        return view.pointee(box);
    }

    @Override
    public @Nullable TypeView source() {
        return fact("source", () -> Optional.ofNullable(hosting.source(ty)).map(lowering::view))
                .orElse(null);
    }

    @Override
    public @Nullable Object convert(@Nullable Object source) {
        return known("convert", () -> hosting.converter(ty)).target().call(new Object[] {source});
    }

    @Override
    public Items items(@Nullable Object collection) {
        Ty.FnItem helper = known("items", () -> hosting.helper(LangItem.HOST_ITEMS, ty));
        TypeView list = known(
                "item list",
                () -> lowering.view(lowering.program().signature(helper).result()));
        Object listed = known("item lister", () -> lowering.routine(helper))
                .target()
                .call(new Object[] {lowering.shared(view, collection)});
        Slice elements = list.elements(listed);
        List<@Nullable Object> values = new ArrayList<>();
        for (int i = 0; i < elements.length(); i++) {
            values.add(list.element(elements, i));
        }
        list.tools().drop(listed);
        return new Items(list.target(), values);
    }

    @Override
    public String describe(@Nullable Object error) {
        Optional<Routine> message = fact(
                "message",
                () -> lowering.program().implementsTrait(ty, LangItem.DISPLAY)
                        ? Optional.of(lowering.routine(hosting.helper(LangItem.HOST_MESSAGE, ty)))
                        : Optional.empty());
        return message.isPresent()
                ? ((Slice) message.get().target().call(new Object[] {lowering.shared(view, error)})).text()
                : ValuePrinter.of(view, error, true);
    }

    @Override
    public Map<String, Supplier<HostSignature>> methods() {
        return known("methods", () -> hosting.methods(ty));
    }

    @Override
    public @Nullable HostSignature call() {
        return fact("call", () -> Optional.ofNullable(hosting.call(ty, "closure", List.of())))
                .orElse(null);
    }

    @Override
    public @Nullable HostSignature next() {
        return fact(
                        "next",
                        () -> lowering.program().implementsTrait(ty, LangItem.ITERATOR)
                                ? Optional.of(hosting.signature(hosting.helper(LangItem.HOST_NEXT, ty)))
                                : Optional.<HostSignature>empty())
                .orElse(null);
    }

    @Override
    public @Nullable Object callback(Object executable) {
        return fact("callback", () -> Optional.ofNullable(hosting.callback(ty)))
                .map(maker -> maker.apply(executable))
                .orElse(null);
    }
}

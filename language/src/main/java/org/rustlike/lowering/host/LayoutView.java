package org.rustlike.lowering.host;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.body.Lowering;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layout.Form;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.lowering.place.Aggregates;
import org.rustlike.resolve.defs.FieldDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.runtime.function.Memo;
import org.rustlike.runtime.type.Dyn;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Ref;
import org.rustlike.runtime.value.Shape;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Struct;
import org.rustlike.runtime.value.Values;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/**
 * A {@link TypeView} that reads values as their {@link Layout} says. What it needs of that is worked out beforehand, under
 * the lowering's lock, so that threads can read values without it.
 */
final class LayoutView implements TypeView {
    private static final Set<LangItem> HEAP_OBJECTS = EnumSet.of(
            LangItem.BOX,
            LangItem.STRING,
            LangItem.VEC,
            LangItem.RC,
            LangItem.ARC,
            LangItem.VEC_DEQUE,
            LangItem.LINKED_LIST,
            LangItem.BINARY_HEAP,
            LangItem.HASH_MAP,
            LangItem.HASH_SET,
            LangItem.B_TREE_MAP,
            LangItem.B_TREE_SET);

    private final HostLowering hosting;
    private final Layout layout;
    private final Ty ty;
    private final Category category;
    private final int bits;
    private final boolean sized;
    private final boolean bareBox;
    private final boolean heldAsRef;
    private final boolean hasDynTail;
    private final @Nullable Layout element;
    private final List<Layout.Variant> variants;
    private final List<List<String>> fieldNames = new ArrayList<>();
    private final List<AtomicReferenceArray<LayoutView>> fieldTypes = new ArrayList<>();
    private final Memo<String> name;
    private volatile @Nullable LayoutView target;
    private final LayoutTools tools;

    LayoutView(Lowering lowering, HostLowering hosting, Layout layout) {

        this.hosting = hosting;
        this.layout = layout;
        this.ty = layout.ty;
        this.category = categorise();
        this.bits = ty instanceof Prim prim ? prim.bits() : 0;
        this.sized = lowering.layouts().isSized(ty);
        this.bareBox = category == Category.BOX && lowering.layouts().isBareInBox(Layouts.elementOf(ty));
        this.heldAsRef = layout.isRef();
        this.hasDynTail = lowering.layouts().tail(ty) instanceof Ty.Dyn;
        boolean container = category.isPointer()
                || category == Category.TEXT
                || category == Category.ARRAY
                || category == Category.SEQUENCE;
        this.element = container || layout.form == Form.BUFFER || Types.is(ty, LangItem.POINTER)
                ? lowering.layouts().of(category == Category.TEXT ? Prim.U8 : Layouts.elementOf(ty))
                : null;
        this.variants = layout.form == Form.UNION || Types.isRawPointer(ty)
                ? List.of(new Layout.Variant(List.of(), List.of(), Shape.CELL))
                : ty instanceof Ty.Adt || ty instanceof Ty.Tuple || ty instanceof Ty.Closure
                        ? layout.variants()
                        : List.of();
        for (int variant = 0; variant < variants.size(); variant++) {
            fieldNames.add(namesOf(variant));
            fieldTypes.add(
                    new AtomicReferenceArray<>(variants.get(variant).fields().size()));
        }
        this.name =
                new Memo<>(() -> lowering.exclusively(() -> lowering.program().typeName(layout.ty, false)));
        this.tools = new LayoutTools(lowering, hosting, this, layout);
    }

    private Category categorise() {
        return switch (ty) {
            case Prim prim ->
                switch (prim) {
                    case BOOL -> Category.BOOL;
                    case CHAR -> Category.CHAR;
                    case F32, F64 -> Category.FLOAT;
                    case STR -> Category.TEXT;
                    case NEVER, ERROR -> Category.UNIT;
                    default -> prim.isSigned() ? Category.SIGNED : Category.UNSIGNED;
                };
            case Ty.Ref reference -> reference.mutable() ? Category.MUTABLE_REFERENCE : Category.SHARED_REFERENCE;
            case Ty.Tuple tuple -> tuple.elements().isEmpty() ? Category.UNIT : Category.TUPLE;
            case Ty.Array array -> Category.ARRAY;
            case Ty.Slice slice -> Category.SEQUENCE;
            case Ty.Adt adt when adt.def().isUnion() -> Category.OPAQUE;
            case Ty.Adt adt ->
                adt.def().isStandard() ? libraryCategory(adt) : adt.def().isEnum() ? Category.ENUM : Category.STRUCT;
            case Ty.Closure closure -> Category.CLOSURE;
            default -> Category.OPAQUE;
        };
    }

    private static Category libraryCategory(Ty.Adt adt) {
        return switch (LangItem.of(adt.def())) {
            case STRING -> Category.TEXT;
            case VEC -> Category.SEQUENCE;
            case BOX -> Category.BOX;
            case RC, ARC -> Category.COUNTED;
            case VEC_DEQUE, LINKED_LIST -> Category.LIST;
            case HASH_SET, B_TREE_SET, BINARY_HEAP -> Category.SET;
            case HASH_MAP, B_TREE_MAP -> Category.MAP;
            case OPTION -> Category.OPTION;
            case RESULT -> Category.RESULT;
            case HOST_VALUE -> Category.FOREIGN;
            case ARRAY_BUFFER, POINTER, CONST_POINTER, MUT_POINTER, MAYBE_UNINIT -> Category.OPAQUE;
            case RANGE, RANGE_INCLUSIVE ->
                adt.args().size() == 1
                                && adt.args().getFirst() instanceof Prim prim
                                && prim.isInteger()
                                && Layouts.isLong(prim)
                        ? Category.RANGE
                        : Category.STRUCT;
            case null, default -> adt.def().isEnum() ? Category.ENUM : Category.STRUCT;
        };
    }

    private List<String> namesOf(int variant) {
        if (variants.get(variant).fields().isEmpty()) {
            return List.of();
        }
        if (ty instanceof Ty.Adt adt) {
            return adt.def().variants().get(variant).fields().stream()
                    .map(FieldDef::name)
                    .toList();
        }
        if (ty instanceof Ty.Closure closure) {
            return closure.def().captures().stream()
                    .map(ClosureDef.Capture::name)
                    .toList();
        }
        return IntStream.range(0, ((Ty.Tuple) ty).elements().size())
                .mapToObj(Integer::toString)
                .toList();
    }

    @Override
    public String name() {
        return name.get();
    }

    @Override
    public Category category() {
        return category;
    }

    @Override
    public Kind kind() {
        return layout.kind();
    }

    @Override
    public int bits() {
        return bits;
    }

    @Override
    public boolean isOwnPointer() {
        return layout.ownPointer;
    }

    @Override
    public boolean mayBeNull() {
        return layout.nullable;
    }

    @Override
    public boolean isSized() {
        return sized;
    }

    @Override
    public LayoutTools tools() {
        return tools;
    }

    Layout layout() {
        return layout;
    }

    private Layout element() {
        return Objects.requireNonNull(element);
    }

    @Override
    public LayoutView target() {
        LayoutView known = target;
        if (known == null) {
            known = hosting.view(element().ty);
            target = known;
        }
        return known;
    }

    @Override
    public @Nullable Object pointee(@Nullable Object pointer) {
        if (category == Category.COUNTED) {
            TypeView inner = fieldType(0, 0);
            return inner.category() == Category.COUNTED
                    ? inner.pointee(pointer)
                    : inner.target()
                            .field(pointer, 0, inner.target().fieldNames(0).size() - 1);
        }
        boolean isValue = (category == Category.SHARED_REFERENCE && !heldAsRef) || bareBox;
        return isValue || element().ownPointer ? pointer : ((Ref) Values.present(pointer)).get(element().storage);
    }

    @Override
    public boolean isRef() {
        return heldAsRef;
    }

    @Override
    public Slice elements(Object value) {
        if (value instanceof Struct vec) {
            return new Slice(vec.firstObject(), 0, (int) vec.firstWord());
        }
        return value instanceof Slice slice
                ? slice
                : new Slice(value, 0, element().storage.length(value));
    }

    @Override
    public @Nullable Object element(Slice elements, int index) {
        return element().storage.get(elements.array(), elements.offset() + index);
    }

    @Override
    public int variant(@Nullable Object value) {
        return switch (layout.form) {
            case TAG -> (int) (long) Values.present(value);
            case NULLABLE -> value == null ? 0 : 1;
            case ENUM -> ((Struct) Values.present(value)).tag();
            default -> 0;
        };
    }

    @Override
    public List<String> variantNames() {
        return ty instanceof Ty.Adt adt
                ? adt.def().variants().stream().map(VariantDef::name).toList()
                : List.of(name());
    }

    @Override
    public List<String> fieldNames(int variant) {
        return fieldNames.get(variant);
    }

    @Override
    public LayoutView fieldType(int variant, int index) {
        LayoutView known = fieldTypes.get(variant).get(index);
        if (known == null) {
            known = hosting.view(variants.get(variant).fields().get(index).ty);
            fieldTypes.get(variant).set(index, known);
        }
        return known;
    }

    @Override
    public @Nullable Object field(@Nullable Object value, int variant, int index) {
        Layout.Variant fields = variants.get(variant);
        Layout field = fields.fields().get(index);
        if (field.isEmpty() || layout.form == Form.NEWTYPE || layout.form == Form.NULLABLE) {
            return field.isEmpty() ? Values.UNIT : value;
        }
        int position = fields.positions().get(index);
        boolean isTail = !sized && index == fields.fields().size() - 1;
        if (hasDynTail && isTail) {
            return Aggregates.tailOf(
                    (Dyn) Values.present(value),
                    new Shape(fields.shape().words(), position),
                    field.form == Form.STRUCT);
        }
        Object stored = ((Struct) (value instanceof Dyn dyn ? dyn.pointer() : Values.present(value)))
                .get(field.kind(), position);
        return isTail && field.form == Form.SLICE ? fieldType(variant, index).elements(Values.present(stored)) : stored;
    }

    @Override
    public boolean isHeapObject() {
        return ty instanceof Ty.Adt adt && HEAP_OBJECTS.contains(LangItem.of(adt.def()));
    }

    @Override
    public @Nullable Object memory(@Nullable Object value) {
        if (value == null || layout.form == Form.BOX || layout.form == Form.BUFFER || Types.is(ty, LangItem.POINTER)) {
            return value;
        }
        if (ty instanceof Ty.Adt && !variants.isEmpty()) {
            int variant = variant(value);
            for (int i = 0; i < fieldNames(variant).size(); i++) {
                Object found = fieldType(variant, i).memory(field(value, variant, i));
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }
}

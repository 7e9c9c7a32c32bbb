package org.rustlike.lowering;

import org.rustlike.resolve.FieldDef;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.Dyn;
import org.rustlike.runtime.Ref;
import org.rustlike.runtime.Slice;
import org.rustlike.runtime.Storage;
import org.rustlike.runtime.Struct;
import org.rustlike.runtime.TypeView;
import org.rustlike.runtime.Values;
import org.rustlike.lowering.Layout.Form;

/** A {@link TypeView} that reads values as their {@link Layout} says. Layouts grow lazily, under the lowering's lock. */
final class LayoutView implements TypeView {
    private static final Set<String> HEAP_OBJECTS = Set.of("Box", "String", "Vec", "VecDeque", "BinaryHeap", "LinkedList", "HashMap", "HashSet", "BTreeMap", "BTreeSet", "Rc", "Arc");

    private final Lowering lowering;
    private final Layout layout;
    private final Ty ty;

    LayoutView(Lowering lowering, Layout layout) {
        this.lowering = lowering;
        this.layout = layout;
        this.ty = layout.ty;
    }

    @Override
    public String name() { return lowering.program().typeName(ty, false); }

    @Override
    public Category category() {
        return switch (ty) {
            case Prim prim -> switch (prim) {
                case BOOL -> Category.BOOL;
                case CHAR -> Category.CHAR;
                case F32, F64 -> Category.FLOAT;
                case STR -> Category.TEXT;
                case NEVER, ERROR -> Category.UNIT;
                default -> prim.isSigned() ? Category.SIGNED : Category.UNSIGNED;
            };
            case Ty.Ref reference -> Category.POINTER;
            case Ty.Tuple tuple -> tuple.elements().isEmpty() ? Category.UNIT : Category.TUPLE;
            case Ty.Array array -> Category.ARRAY;
            case Ty.Slice slice -> Category.SEQUENCE;
            case Ty.Adt adt -> adt.def().isLibrary() ? libraryCategory(adt) : adt.def().isEnum() ? Category.ENUM : Category.STRUCT;
            case Ty.Closure closure -> Category.CLOSURE;
            default -> Category.OPAQUE;
        };
    }

    private static Category libraryCategory(Ty.Adt adt) {
        return switch (adt.def().name()) {
            case "String" -> Category.TEXT;
            case "Vec" -> Category.SEQUENCE;
            case "Box", "Rc", "Arc" -> Category.POINTER;
            case "Option" -> Category.OPTION;
            case "Array", "Ptr" -> Category.OPAQUE;
            default -> adt.def().isEnum() ? Category.ENUM : Category.STRUCT;
        };
    }

    @Override
    public TypeView target() { return lowering.view(Layouts.elementOf(ty)); }

    @Override
    public @Nullable Object pointee(Object pointer) {
        synchronized (lowering) {
            if (Layouts.isLibrary(ty, "Rc") || Layouts.isLibrary(ty, "Arc")) {
                Layout shared = layout.field(0, 0).element();
                return lowering.view(shared.ty).field(pointer, 0, shared.variants().getFirst().fields().size() - 1);
            }
            boolean isValue = ty instanceof Ty.Ref reference ? !reference.mutable() : !lowering.layouts().tracing();
            return isValue || layout.element().ownPointer ? pointer : ((Ref) pointer).get(layout.element().storage);
        }
    }

    private Storage elementStorage() {
        synchronized (lowering) {
            return category() == Category.TEXT ? Storage.U8 : layout.element().storage;
        }
    }

    private Slice elements(Object value) {
        if (value instanceof Struct vec) {
            return new Slice(vec.firstObject(), 0, (int) vec.firstWord());
        }
        return value instanceof Slice slice ? slice : new Slice(value, 0, elementStorage().length(value));
    }

    @Override
    public String text(Object value) { return elements(value).text(); }

    @Override
    public int length(Object value) { return elements(value).length(); }

    @Override
    public @Nullable Object element(Object value, int index) {
        Slice elements = elements(value);
        return elementStorage().get(elements.array(), elements.offset() + index);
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
    public String variantName(int variant) { return ty instanceof Ty.Adt adt ? adt.def().variants().get(variant).name() : name(); }

    @Override
    public List<String> fieldNames(int variant) {
        if (ty instanceof Ty.Adt adt) {
            return adt.def().variants().get(variant).fields().stream().map(FieldDef::name).toList();
        }
        if (ty instanceof Ty.Closure closure) {
            return closure.def().captures().stream().map(ClosureDef.Capture::name).toList();
        }
        return IntStream.range(0, ((Ty.Tuple) ty).elements().size()).mapToObj(Integer::toString).toList();
    }

    @Override
    public TypeView fieldType(int variant, int index) {
        synchronized (lowering) {
            return lowering.view(layout.field(variant, index).ty);
        }
    }

    @Override
    public @Nullable Object field(@Nullable Object value, int variant, int index) {
        synchronized (lowering) {
            Layout field = layout.field(variant, index);
            if (field.isEmpty() || layout.form == Form.NEWTYPE || layout.form == Form.NULLABLE) {
                return field.isEmpty() ? Values.UNIT : value;
            }
            if (value instanceof Dyn dyn) {
                // What the last field hides has no type to read it by.
                return lowering.layouts().isSized(field.ty) ? field(dyn.pointer(), variant, index) : value;
            }
            return ((Struct) Values.present(value)).get(field.kind(), layout.variants().get(variant).positions().get(index));
        }
    }

    @Override
    public boolean isHeapObject() { return ty instanceof Ty.Adt adt && adt.def().isLibrary() && HEAP_OBJECTS.contains(adt.def().name()); }

    @Override
    public @Nullable Object memory(@Nullable Object value) {
        if (value == null || layout.form == Form.BOX || layout.form == Form.BUFFER || Layouts.isLibrary(ty, "Ptr")) {
            return value;
        }
        if (ty instanceof Ty.Adt) {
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

package org.rustlike.lowering.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.function.Memo;
import org.rustlike.runtime.memory.Accessor;
import org.rustlike.runtime.memory.DataType;
import org.rustlike.runtime.type.MethodTable;
import org.rustlike.runtime.value.Copier;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.eval.NativeSize;

/** Describes types for unsafe code, which needs Rust's layout and ours at run time. */
public final class DataTypes {
    /** Runs a question under the lowering's lock. */
    public interface Guard {
        <T> T exclusively(Supplier<T> question);
    }

    private final Layouts layouts;
    private final Guard guard;
    private final Map<Ty, DataType> known = new HashMap<>();
    private final Map<MethodTable, Supplier<DataType>> hidden = new ConcurrentHashMap<>();

    DataTypes(Layouts layouts, Guard guard) {
        this.layouts = layouts;
        this.guard = guard;
    }

    /** Notes which type a trait object with this table hides. */
    public void register(MethodTable table, Ty type) {
        hidden.put(table, later(type));
    }

    private Supplier<DataType> later(Ty type) {
        return new Memo<>(() -> guard.exclusively(() -> of(type)));
    }

    public DataType of(Ty ty) {
        DataType type = known.get(ty);
        if (type == null) {
            type = describe(layouts.of(ty));
            known.put(ty, type);
        }
        return type;
    }

    private DataType describe(Layout layout) {
        Ty ty = layout.ty;
        boolean sized = layouts.isSized(ty);
        NativeSize room = NativeSize.of(layouts, ty);
        DataType.Form form;
        if (layout.form == Layout.Form.NEWTYPE) {
            DataType inner = of(layout.field(0, 0).ty);
            boolean nonNull = Types.is(ty, LangItem.NON_NULL);
            if (!nonNull && !Types.is(ty, LangItem.NON_ZERO) && (!sized || room.align() == inner.align)) {
                return inner;
            }
            form = nonNull
                    ? new DataType.Address(true)
                    : Types.is(ty, LangItem.NON_ZERO) ? DataType.Scalar.NON_ZERO : inner.form;
        } else {
            form = formOf(layout);
        }
        return new DataType(
                new Memo<>(() -> guard.exclusively(() -> layouts.program().typeName(ty, false))),
                form,
                new DataType.Room(room.size(), room.align(), sized ? HeapSize.ofElement(layouts, ty) : 0),
                layout.storage,
                layout.ownPointer,
                layouts.contents().hasInterior(ty));
    }

    private DataType.Form formOf(Layout layout) {
        Ty ty = layout.ty;
        return switch (layout.form) {
            case EMPTY -> new DataType.Empty(!NativeSize.isUninhabited(ty));
            case WORD -> formOfWord(layout);
            case STRUCT -> layouts.isSized(ty) ? fields(layout, 0) : new DataType.Tailed();
            case BOX -> new DataType.Reference(later(layout.element().ty), isBare(layout), true, true);
            case TAG -> new DataType.Tag(discriminants((Ty.Adt) ty));
            case NULLABLE -> new DataType.Optional(of(layout.field(1, 0).ty));
            case ENUM -> {
                List<DataType.Fields> variants = new ArrayList<>();
                for (int variant = 0; variant < layout.variants().size(); variant++) {
                    variants.add(fields(layout, variant));
                }
                yield new DataType.Variants(
                        variants,
                        new DataType.Tag(discriminants((Ty.Adt) ty)),
                        NativeSize.declaredTagSize(layouts, ((Ty.Adt) ty).def()));
            }
            case ARRAY -> new DataType.Array(of(layout.element().ty), layout.length());
            case BUFFER -> new DataType.Buffer(later(layout.element().ty));
            case SLICE -> new DataType.Run(of(layout.element().ty));
            case DYN ->
                new DataType.Hidden(
                        table -> Objects.requireNonNull(hidden.get(table)).get());
            case UNION ->
                Types.is(ty, LangItem.MAYBE_UNINIT)
                        ? new DataType.Uninit(of(layout.element().ty))
                        : new DataType.Union();
            case NEWTYPE -> throw new IllegalStateException("a wrapper has the form of its field");
        };
    }

    private boolean isBare(Layout box) {
        return layouts.isBareInBox(box.element().ty) && !box.element().ownPointer;
    }

    private DataType.Form formOfWord(Layout layout) {
        return switch (layout.ty) {
            case Prim prim ->
                prim == Prim.BOOL
                        ? DataType.Scalar.BOOL
                        : prim == Prim.CHAR ? DataType.Scalar.CHAR : DataType.Scalar.ANY;
            case Ty.Ref reference ->
                new DataType.Reference(
                        later(reference.target()),
                        !layout.isRef() && !layout.element().ownPointer,
                        reference.mutable(),
                        false);
            case Ty.FnPtr pointer -> new DataType.Code();
            case Ty other -> Types.isRawPointer(other) ? new DataType.Address(false) : new DataType.Opaque();
        };
    }

    private List<Long> discriminants(Ty.Adt adt) {
        int unused =
                Long.SIZE - Byte.SIZE * Math.clamp(NativeSize.of(layouts, adt).size(), 1, Long.BYTES);
        return adt.def().variants().stream()
                .map(variant -> layouts.program().discriminant(variant).longValue() << unused >>> unused)
                .toList();
    }

    private DataType.Fields fields(Layout layout, int variant) {
        Layout.Variant held = layout.variants().get(variant);
        List<Long> offsets = NativeSize.offsets(layouts, layout.ty, variant);
        List<DataType.Field> fields = new ArrayList<>();
        for (int i = 0; i < offsets.size(); i++) {
            if (held.positions().get(i) >= 0) {
                fields.add(new DataType.Field(
                        offsets.get(i),
                        held.positions().get(i),
                        of(held.fields().get(i).ty)));
            }
        }
        boolean ordered = (layout.ty instanceof Ty.Adt adt && adt.def().hasRepr("C"))
                || fields.stream().filter(field -> field.type().size > 0).count() <= 1;
        return new DataType.Fields(List.copyOf(fields), layout.allocation(variant), ordered);
    }

    /** How to copy a union or a {@code MaybeUninit}, whose parts may be missing. */
    Copier copier(Ty ty) {
        DataType type = of(ty);
        return Copier.outOfLine(value ->
                new Accessor(RunContext.get(null).allocations(), null).parts().copy(type, value));
    }
}

package org.rustlike.lowering.place;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layout.Form;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.lowering.place.PlaceRef.Split;
import org.rustlike.nodes.access.FieldNodes;
import org.rustlike.nodes.arithmetic.Comparison;
import org.rustlike.nodes.arithmetic.LogicNodes;
import org.rustlike.nodes.control.BlockNode;
import org.rustlike.nodes.control.IfNode;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.OperationNodes;
import org.rustlike.nodes.core.Slots;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.runtime.type.Dyn;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Shape;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Storage;
import org.rustlike.runtime.value.Struct;
import org.rustlike.runtime.value.Values;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/** Builds structs, tuples and enums, and finds their parts, whether they are objects or {@link Split}. */
public final class Aggregates {
    private final PlaceAccess access;
    private final Layouts layouts;

    Aggregates(PlaceAccess access, Layouts layouts) {
        this.access = access;
        this.layouts = layouts;
    }

    /** The location of a field. It is {@link PlaceRef#NOWHERE} if it has no data, and then {@code base} is not evaluated. */
    public PlaceRef field(PlaceRef base, Layout layout, int variant, int index) {
        Layout field = layout.field(variant, index);
        if (field.isEmpty()) {
            return PlaceRef.NOWHERE;
        }
        if (layout.form == Form.NEWTYPE) {
            return base;
        }
        if (layout.form == Form.UNION) {
            return access.rawPlaces().fieldOfUnion(base, field);
        }
        if (base instanceof PlaceRef.Raw raw
                && layout.form == Form.STRUCT
                && access.rawPlaces().isSeenAs(raw, layout)) {
            return access.rawPlaces().field(raw, layout, index);
        }
        if (base instanceof Split split) {
            return split.fields().get(variant).get(index);
        }
        if (layout.form == Form.NULLABLE) {
            return base;
        }
        int position = layout.variants().get(variant).positions().get(index);
        if (layout.ty instanceof Ty.Adt adt
                && !adt.args().isEmpty()
                && layout.form == Form.STRUCT
                && !layouts.isSized(adt)) {
            return fieldOfUnsized(base, layout, index, position);
        }
        return new PlaceRef.Field(base, layout.allocation(variant), field.kind(), position);
    }

    private PlaceRef fieldOfUnsized(PlaceRef base, Layout layout, int index, int position) {
        Layout field = layout.field(0, index);
        boolean last = index == layout.variants().getFirst().fields().size() - 1;
        boolean repeatable = !(base instanceof PlaceRef.Computed computed) || computed.repeatable();
        if (!(layouts.tail(layout.ty) instanceof Ty.Dyn)) {
            PlaceRef stored = new PlaceRef.Field(base, null, field.kind(), position);
            if (!last || field.core().form != Form.SLICE) {
                return stored;
            }
            // The field holds an array if the struct was unsized, and a slice if it was made from a box.
            Storage storage = field.core().element().storage;
            return new PlaceRef.Computed(
                    Kind.OBJECT,
                    () -> new OperationNodes.Unary(
                            "tail",
                            access.read(stored),
                            (node, value) ->
                                    value instanceof Slice ? value : new Slice(value, 0, storage.length(value))),
                    repeatable);
        }
        if (!last) {
            PlaceRef struct = new PlaceRef.Computed(
                    Kind.OBJECT,
                    () -> new OperationNodes.Unary(
                            "unwrap", access.read(base), (node, value) -> ((Dyn) value).pointer()),
                    repeatable);
            return new PlaceRef.Field(struct, null, field.kind(), position);
        }
        Shape before = new Shape(layout.variants().getFirst().shape().words(), position);
        boolean nested = field.core().form == Form.STRUCT;
        return new PlaceRef.Computed(
                Kind.OBJECT,
                () -> new OperationNodes.Unary(
                        "tail", access.read(base), (node, value) -> tailOf((Dyn) value, before, nested)),
                repeatable);
    }

    public static @Nullable Object tailOf(Dyn whole, Shape before, boolean nested) {
        Struct struct = (Struct) whole.pointer();
        return new Dyn(
                nested
                        ? Values.present(struct.getObject(before.objects()))
                        : whole.table().pointerToLast(struct, before),
                whole.table());
    }

    /** The number of an enum's variant. */
    public ExprNode tag(PlaceRef value, Layout layout) {
        if (value instanceof Split split) {
            return access.read(split.tag());
        }
        return switch (layout.form) {
            case NULLABLE -> new LogicNodes.IsPresent(access.read(value));
            case ENUM -> new FieldNodes.Tag(access.read(value), layout.commonAllocation());
            default -> access.read(value);
        };
    }

    public ExprNode isVariant(PlaceRef value, Layout layout, int variant) {
        ExprNode tag = tag(value, layout);
        if (layout.variants().size() == 2) {
            return variant == 1 ? tag : new LogicNodes.Not(tag);
        }
        return new LogicNodes.Compare(Comparison.EQ, false, tag, new ConstantNodes.OfLong(variant));
    }

    /** Builds a value from its fields, which are evaluated in the order given; {@code indexes} says which each is. */
    public static ExprNode construct(Layout layout, int variant, int[] indexes, ExprNode[] values) {
        if (layout.form == Form.NEWTYPE || layout.form == Form.NULLABLE) {
            return values.length == 0 ? ConstantNodes.of(null) : values[0];
        }
        if (layout.form == Form.EMPTY || layout.form == Form.TAG) {
            ExprNode tag = new ConstantNodes.OfLong(variant);
            boolean inert = true;
            for (ExprNode value : values) {
                inert &= value instanceof ConstantNodes.Known;
            }
            return inert ? tag : new BlockNode(values, tag, Slots.NONE);
        }
        Layout.Variant fields = layout.variants().get(variant);
        if (layout.form == Form.ENUM && values.length == 0 && !layout.isSplittable()) {
            Struct shared = layout.allocation(variant).allocate();
            shared.setTag(variant);
            return ConstantNodes.of(shared);
        }
        Kind[] kinds = new Kind[values.length];
        int[] positions = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            kinds[i] = fields.fields().get(indexes[i]).kind();
            positions[i] = fields.positions().get(indexes[i]);
        }
        return new FieldNodes.New(layout.allocation(variant), variant, kinds, positions, values);
    }

    /**
     * Replaces a {@code None} by one shared object before it is stored in an array. A small {@code Option} otherwise
     * gets a new object for each {@code None} (see {@link Layout#allocation}), which would waste memory in a large
     * table.
     */
    public static ExprNode sharingNone(ExprNode value, Layout layout) {
        if (layout.form != Form.ENUM || !Types.is(layout.ty, LangItem.OPTION) || !layout.isSplittable()) {
            return value;
        }
        Struct none = layout.allocation(0).allocate();
        return new OperationNodes.Unary(
                "share None", value, (node, option) -> ((Struct) option).tag() == 0 ? none : option);
    }

    public static int[] inOrder(int count) {
        int[] indexes = new int[count];
        for (int i = 0; i < count; i++) {
            indexes[i] = i;
        }
        return indexes;
    }

    /** Builds the struct of a value that has been held as one slot for each field. */
    ExprNode pack(Split split) {
        int last = split.fields().size() - 1;
        ExprNode packed = pack(split, last);
        for (int variant = last - 1; variant >= 0; variant--) {
            packed = new IfNode(isVariant(split, split.layout(), variant), pack(split, variant), packed);
        }
        return packed;
    }

    private ExprNode pack(Split split, int variant) {
        List<PlaceRef> fields = split.fields().get(variant);
        ExprNode[] values = new ExprNode[fields.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = access.read(fields.get(i));
        }
        return construct(split.layout(), variant, inOrder(values.length), values);
    }

    /** Copies the value at a stable location into the slots of {@code target}. */
    ExprNode unpack(PlaceRef source, Split target, BlockBuilder steps) {
        PlaceRef from = source instanceof PlaceRef.Element ? steps.spill(Kind.OBJECT, access.read(source)) : source;
        List<ExprNode> writes = new ArrayList<>();
        unpack(from, target, writes);
        return BlockBuilder.of(writes);
    }

    private void unpack(PlaceRef source, PlaceRef target, List<ExprNode> writes) {
        if (!(target instanceof Split split)) {
            if (target instanceof PlaceRef.Slot) {
                writes.add(access.write(target, access.read(source)));
            }
            return;
        }
        Layout layout = split.layout();
        boolean isEnum = layout.form != Form.STRUCT;
        if (isEnum) {
            writes.add(access.write(split.tag(), tag(source, layout)));
        }
        for (int variant = 0; variant < split.fields().size(); variant++) {
            // An object has the fields of one variant alone, while every slot of a split value can be read.
            boolean guarded = isEnum && !(source instanceof Split) && !(split.tag() instanceof PlaceRef.Exit);
            List<ExprNode> fields = guarded ? new ArrayList<>() : writes;
            for (int i = 0; i < split.fields().get(variant).size(); i++) {
                unpack(
                        field(source, layout, variant, i),
                        split.fields().get(variant).get(i),
                        fields);
            }
            if (guarded && !fields.isEmpty()) {
                writes.add(
                        new IfNode(isVariant(split, layout, variant), BlockBuilder.of(fields), ConstantNodes.unit()));
            }
        }
    }
}

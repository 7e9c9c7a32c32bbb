package org.rustlike.lowering.layout;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.lowering.layout.Layout.Form;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.runtime.number.IntType;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Storage;
import org.rustlike.types.PointerUse;
import org.rustlike.types.Prim;
import org.rustlike.types.Program;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.eval.NativeSize;

/** Chooses each type's {@link Layout}. */
public final class Layouts implements NativeSize.Shapes {
    /**
     * A chain of one-field structs this long is taken to be a recursive type, which needs an object somewhere on the
     * way round.
     */
    private static final int MAX_WRAPPERS = 12;

    private final Program program;
    private final CodeOptions options;
    private final Map<Ty, Layout> known = new HashMap<>();
    private final TypeContents contents;
    private final Map<Ty, Boolean> empty = new HashMap<>();
    private final Map<Ty, Ty> tails = new HashMap<>();
    private final Map<Ty, List<List<Ty>>> fields = new HashMap<>();

    private final DataTypes dataTypes;
    private final Set<PointerUse> pointerUses;

    public Layouts(Program program, CodeOptions options, DataTypes.Guard guard) {
        this.dataTypes = new DataTypes(this, guard);
        this.pointerUses = program.pointerUses();
        this.program = program;
        this.options = options;
        this.contents = new TypeContents(this);
    }

    Program program() {
        return program;
    }

    public TypeContents contents() {
        return contents;
    }

    public CodeOptions options() {
        return options;
    }

    public DataTypes dataTypes() {
        return dataTypes;
    }

    /** Whether releases are reported, which gives drop code to every type that owns memory. */
    public boolean accounts() {
        return options.accounts() || hasPointers();
    }

    public boolean hasPointers() {
        return pointerUses.contains(PointerUse.RAW);
    }

    /** Whether a {@code &T} is held as a {@code &mut T} is, so that it knows where its target is. */
    public boolean keepsPlaces() {
        return hasPointers() && pointerUses.contains(PointerUse.SHARED_REFERENCES);
    }

    /** Whether a {@code &mut [T; N]} may be a {@code Slice} of a longer array. */
    public boolean hasWindows() {
        return hasPointers() || pointerUses.contains(PointerUse.WINDOWS);
    }

    /** Whether a reference is held as a {@code Ref}. */
    public boolean isRef(Ty.Ref reference) {
        return (reference.mutable() || keepsPlaces()) && !of(reference.target()).ownPointer;
    }

    /**
     * Whether a {@code Box} of this type is held as its content. Counting the heap needs only that a box is an object
     * until it is moved, as an enum with data is; a trace needs each box to be an object of its own.
     */
    public boolean isBareInBox(Ty content) {
        return !accounts() || (!options.traceHeap() && !hasPointers() && of(content).form == Form.ENUM);
    }

    public static Ty elementOf(Ty container) {
        if (container instanceof Ty.Array array) {
            return array.element();
        }
        if (container instanceof Ty.Slice slice) {
            return slice.element();
        }
        if (container instanceof Ty.Ref reference) {
            return reference.target();
        }
        return container instanceof Ty.Adt adt ? adt.args().getLast() : Prim.U8;
    }

    /** The arithmetic of a type that is held as a {@code long}. */
    public static IntType intType(Ty ty) {
        return switch ((Prim) ty) {
            case I8 -> IntType.I8;
            case I16 -> IntType.I16;
            case I32 -> IntType.I32;
            case I64, ISIZE -> IntType.I64;
            case U8, BOOL -> IntType.U8;
            case U16 -> IntType.U16;
            case U32, CHAR -> IntType.U32;
            default -> IntType.U64;
        };
    }

    public static boolean isWide(Ty ty) {
        return ty == Prim.I128 || ty == Prim.U128;
    }

    /** Whether the type is {@code bool}, {@code char} or an integer of at most 64 bits. */
    public static boolean isLong(Ty ty) {
        return ty instanceof Prim prim && ((prim.isInteger() && !isWide(ty)) || prim == Prim.BOOL || prim == Prim.CHAR);
    }

    public Layout of(Ty ty) {
        Layout layout = known.get(ty);
        if (layout == null) {
            Cancellation.check();
            layout = choose(ty);
            known.put(ty, layout);
        }
        return layout;
    }

    private Layout choose(Ty ty) {
        if (isEmpty(ty)) {
            return new Layout(this, ty, Form.EMPTY, Storage.U8, true, false);
        }
        return switch (ty) {
            case Prim prim ->
                prim == Prim.STR
                        ? object(ty, Form.SLICE, true)
                        : new Layout(this, ty, Form.WORD, storage(prim), false, false);
            case Ty.Ref reference -> {
                Layout target = of(reference.target());
                yield isRef(reference) ? object(ty, Form.WORD, false) : like(ty, Form.WORD, target, false);
            }
            case Ty.Array array -> object(ty, Form.ARRAY, true);
            case Ty.Slice slice -> object(ty, Form.SLICE, true);
            case Ty.Dyn dyn -> object(ty, Form.DYN, true);
            case Ty.FnPtr pointer -> object(ty, Form.WORD, false);
            case Ty.Adt adt -> adt.def().isEnum() ? chooseForEnum(adt) : chooseForStruct(adt);
            case Ty.Tuple tuple -> object(ty, Form.STRUCT, true);
            case Ty.Closure closure -> object(ty, Form.STRUCT, true);
            default -> throw new IllegalStateException("not an instantiated type: " + ty);
        };
    }

    private static Storage storage(Prim prim) {
        return switch (prim) {
            case I8 -> Storage.I8;
            case U8, BOOL -> Storage.U8;
            case I16 -> Storage.I16;
            case U16 -> Storage.U16;
            case I32, CHAR -> Storage.I32;
            case U32 -> Storage.U32;
            case F32 -> Storage.F32;
            case F64 -> Storage.F64;
            case I128, U128 -> Storage.OBJECT;
            default -> Storage.I64;
        };
    }

    private Layout chooseForStruct(Ty.Adt adt) {
        if (Types.is(adt, LangItem.ARRAY_BUFFER)) {
            return object(adt, Form.BUFFER, false);
        }
        if (Types.is(adt, LangItem.POINTER) || Types.isRawPointer(adt)) {
            return object(adt, Form.WORD, false);
        }
        if (adt.def().isUnion()) {
            return object(adt, Form.UNION, false);
        }
        if (Types.is(adt, LangItem.MAYBE_UNINIT)) {
            Storage storage = of(elementOf(adt)).storage;
            return new Layout(this, adt, Form.UNION, storage, false, storage == Storage.OBJECT);
        }
        if (Types.is(adt, LangItem.BOX)) {
            if (accounts()) {
                return object(adt, Form.BOX, false);
            }
            // Exchanging the contents of two boxed arrays would take longer than exchanging boxes should.
            Layout content = of(elementOf(adt));
            return like(
                    adt,
                    Form.BOX,
                    content,
                    content.ownPointer && content.core().form == Form.STRUCT && isSized(content.ty));
        }
        List<Ty> members = fieldTypes(adt, 0);
        if (members.size() == 1 && !wrapsItself(adt)) {
            Layout field = of(members.getFirst());
            // A value with a destructor must be an object that is null only when it has been moved.
            if (program.destructor(adt) == null
                    || (adt.def().isStandard() && field.kind() == Kind.OBJECT && !field.nullable)) {
                return like(adt, Form.NEWTYPE, field, field.ownPointer);
            }
        }
        return object(adt, Form.STRUCT, true);
    }

    private Layout chooseForEnum(Ty.Adt adt) {
        int count = adt.def().variants().size();
        boolean withoutData = true;
        for (int i = 0; i < count && withoutData; i++) {
            withoutData = allEmpty(fieldTypes(adt, i));
        }
        if (withoutData && program.destructor(adt) == null) {
            return new Layout(this, adt, Form.TAG, count <= 256 ? Storage.U8 : Storage.I32, false, false);
        }
        if (Types.is(adt, LangItem.OPTION)) {
            Layout content = of(elementOf(adt));
            if (content.kind() == Kind.OBJECT && !content.nullable) {
                return new Layout(this, adt, Form.NULLABLE, Storage.OBJECT, false, true);
            }
        }
        return object(adt, Form.ENUM, false);
    }

    private Layout object(Ty ty, Form form, boolean ownPointer) {
        return new Layout(this, ty, form, Storage.OBJECT, ownPointer, false);
    }

    private Layout like(Ty ty, Form form, Layout inner, boolean ownPointer) {
        return new Layout(this, ty, form, inner.storage, ownPointer, inner.nullable);
    }

    private boolean wrapsItself(Ty ty) {
        Ty inner = ty;
        for (int i = 0; i < MAX_WRAPPERS; i++) {
            if (inner instanceof Ty.Ref || Types.is(inner, LangItem.BOX) || Types.is(inner, LangItem.OPTION)) {
                inner = elementOf(inner);
            } else if (isStruct(inner)
                    && ((Ty.Adt) inner).def().variants().getFirst().fields().size() == 1) {
                inner = fieldTypes(inner, 0).getFirst();
            } else {
                return false;
            }
        }
        return true;
    }

    /** Whether the type is a struct whose fields are what it holds. */
    static boolean isStruct(Ty ty) {
        return ty instanceof Ty.Adt adt
                && !adt.def().isEnum()
                && !Types.is(ty, LangItem.BOX)
                && !Types.is(ty, LangItem.POINTER)
                && !Types.is(ty, LangItem.ARRAY_BUFFER)
                && !adt.def().isUnion()
                && !Types.isRawPointer(ty)
                && !Types.is(ty, LangItem.MAYBE_UNINIT);
    }

    /** The field types of one variant. Every walk through a type comes here, so this is where it is limited and cancelled. */
    @Override
    public List<Ty> fieldTypes(Ty ty, int variant) {
        Cancellation.check();
        if (ty instanceof Ty.Tuple tuple) {
            return tuple.elements();
        }
        List<List<Ty>> variants = fields.get(ty);
        if (variants == null) {
            requireModest(ty);
            variants = new ArrayList<>();
            for (int i = 0; i < (ty instanceof Ty.Adt adt ? adt.def().variants().size() : 1); i++) {
                variants.add(program.fieldTypes(ty, i));
            }
            fields.put(ty, variants);
        }
        return variants.get(variant);
    }

    /** A generic type can have fields of ever new and ever larger types, none of which the source writes down. */
    private void requireModest(Ty ty) {
        if (fields.size() >= LoweringLimits.MAX_TYPES) {
            throw LoweringLimits.exceeded("it has more than " + LoweringLimits.MAX_TYPES + " types");
        }
        int[] parts = {0};
        if (ty instanceof Ty.Adt adt
                && !adt.def().isStandard()
                && Types.contains(ty, part -> ++parts[0] > LoweringLimits.MAX_TYPE_PARTS)) {
            throw LoweringLimits.exceeded("the type arguments of `" + adt.def().name() + "` have more than "
                    + LoweringLimits.MAX_TYPE_PARTS + " parts");
        }
    }

    private boolean isEmpty(Ty ty) {
        Boolean answer = empty.get(ty);
        if (answer == null) {
            answer = hasNoData(ty);
            empty.put(ty, answer);
        }
        return answer;
    }

    private boolean hasNoData(Ty ty) {
        if (ty instanceof Ty.Adt adt && adt.def().isEnum()) {
            return adt.def().variants().isEmpty();
        }
        if (isStruct(ty) || Types.is(ty, LangItem.MAYBE_UNINIT)) {
            return allEmpty(fieldTypes(ty, 0)) && program.destructor(ty) == null;
        }
        if (ty instanceof Ty.Closure closure) {
            return closure.def().captures().isEmpty();
        }
        return ty == Prim.NEVER
                || ty instanceof Ty.FnItem
                || (ty instanceof Ty.Tuple tuple && allEmpty(tuple.elements()));
    }

    private boolean allEmpty(List<Ty> types) {
        for (Ty type : types) {
            if (!isEmpty(type)) {
                return false;
            }
        }
        return true;
    }

    /** The last field of the last field, and so on: the part of a type that may be unsized. */
    public Ty tail(Ty ty) {
        if (!isStruct(ty)) {
            return ty;
        }
        Ty tail = tails.get(ty);
        if (tail == null) {
            List<Ty> members = fieldTypes(ty, 0);
            tail = members.isEmpty() ? ty : tail(members.getLast());
            tails.put(ty, tail);
        }
        return tail;
    }

    @Override
    public boolean isSized(Ty ty) {
        Ty tail = tail(ty);
        return !(tail == Prim.STR || tail instanceof Ty.Slice || tail instanceof Ty.Dyn);
    }

    /** Whether a struct can change behind a {@code &}. */
    boolean isInterior(Layout struct) {
        for (Layout field : struct.variants().getFirst().fields()) {
            if (Types.is(field.ty, LangItem.INTERIOR)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public BigInteger discriminant(VariantDef variant) {
        return program.discriminant(variant);
    }

    @Override
    public NativeSize remember(Ty ty, Supplier<NativeSize> measure) {
        Layout layout = of(ty);
        if (layout.nativeSize == null) {
            layout.nativeSize = measure.get();
        }
        return layout.nativeSize;
    }
}

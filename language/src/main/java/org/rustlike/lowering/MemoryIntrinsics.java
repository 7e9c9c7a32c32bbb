package org.rustlike.lowering;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.ConstantNodes;
import org.rustlike.nodes.ElementNodes;
import org.rustlike.nodes.ExprNode;
import org.rustlike.nodes.Indexing;
import org.rustlike.nodes.LimitNodes.Change;
import org.rustlike.nodes.OperationNodes;
import org.rustlike.runtime.Dyn;
import org.rustlike.runtime.Heap;
import org.rustlike.runtime.Kind;
import org.rustlike.runtime.Panic;
import org.rustlike.runtime.RunContext;
import org.rustlike.runtime.Shape;
import org.rustlike.runtime.Slice;
import org.rustlike.runtime.Stop;
import org.rustlike.runtime.Storage;
import org.rustlike.runtime.Struct;
import org.rustlike.runtime.Values;
import org.rustlike.types.Ty;

/** The intrinsics that allocate, move values about, and give references. */
final class MemoryIntrinsics {
    private MemoryIntrinsics() {}

    /** The place that an intrinsic gives a reference to; null if it is not one of those. */
    static @Nullable Location target(Intrinsic call) {
        return switch (call.name) {
            case "array_ref", "array_mut", "slice_ref", "slice_mut" -> element(call);
            case "mutable", "extend", "extend_mut" -> call.target(0);
            case "ptr_ref", "ptr_mut" ->
                call.code.places.through(
                        call.operand(0), call.code.type(call.argument(0).ty()), call.steps);
            default -> null;
        };
    }

    private static Location element(Intrinsic call) {
        Indexing indexing = call.name.startsWith("array") ? Indexing.UNCHECKED_ARRAY : Indexing.UNCHECKED_SLICE;
        return new Location.Element(call.target(0), call.operand(1), indexing, call.layout().storage, null);
    }

    static @Nullable ExprNode lower(Intrinsic call, @Nullable Location destination) {
        Access access = call.access;
        Location target = target(call);
        if (target != null) {
            boolean mutable = call.name.endsWith("mut") || call.name.equals("mutable");
            return access.deliver(mutable ? access.borrow(target, call.layout()) : access.read(target), destination);
        }
        if (call.name.equals("replace")) {
            return replace(call, destination);
        }
        ExprNode node =
                switch (call.name) {
                    case "array_take", "slice_take" ->
                        call.layout().kind() == Kind.OBJECT ? access.take(element(call)) : access.read(element(call));
                    case "array_put", "slice_put" -> write(call, element(call), 2, call.name.equals("array_put"));
                    case "write" -> write(call, call.target(0), 1, false);
                    case "read" -> read(call);
                    case "swap" ->
                        access.exchange(call.stableTarget(0), call.stableTarget(1), call.layout(), call.steps);
                    case "drop_in_place" -> dropInPlace(call);
                    case "forget" -> {
                        call.steps.add(call.code.effect(call.argument(0)));
                        yield ConstantNodes.unit();
                    }
                    case "transmute" -> call.value(0);
                    case "unsize" ->
                        new Conversions(call.code, call.steps).unsize(call.value(0), call.type(0), call.type(1));
                    case "ptr_from_mut" -> call.value(0);
                    case "ptr_new" -> allocated(call);
                    case "box_new" ->
                        call.layouts.isBareInBox(call.type(0))
                                ? access.accounting().acquire(call.value(0), call.layout())
                                : allocated(call);
                    case "box_leak" ->
                        call.layouts.isBareInBox(call.type(0))
                                ? Access.pointerTo(call.value(0), call.layout())
                                : call.value(0);
                    case "ptr_free" -> {
                        call.steps.add(access.accounting().release(call.value(0), call.layout()));
                        yield ConstantNodes.unit();
                    }
                    case "ptr_unbox_last" -> unboxLast(call);
                    case "same_object" -> call.binary((at, a, b) -> Intrinsic.truth(same(a, b)));
                    case "address" -> call.outOfLine(arguments -> address(arguments.object(0)));
                    default -> buffer(call);
                };
        return node == null ? null : access.deliver(node, destination);
    }

    private static ExprNode allocated(Intrinsic call) {
        return call.access.accounting().acquire(Access.pointerTo(call.value(0), call.layout()), call.layout());
    }

    /** Unlike in an assignment, the place is an earlier argument than the value, and is evaluated first if that can matter. */
    private static ExprNode write(Intrinsic call, Location place, int valueIndex, boolean lasting) {
        Location location = Usage.mayWrite(call.argument(valueIndex), true) ? pinned(call, place) : place;
        ExprNode value = call.value(valueIndex);
        call.steps.add(call.access.write(location, lasting ? Aggregates.sharingNone(value, call.layout()) : value));
        return ConstantNodes.unit();
    }

    private static Location pinned(Intrinsic call, Location place) {
        if (place instanceof Location.Element at) {
            Location container = call.steps.spill(Kind.OBJECT, call.access.read(at.container()));
            return new Location.Element(
                    container,
                    call.steps.spill(Kind.LONG, call.access.read(at.index())),
                    at.indexing(),
                    at.storage(),
                    null);
        }
        return call.access.stable(place, call.steps);
    }

    private static ExprNode read(Intrinsic call) {
        Location place = call.target(0);
        if (place instanceof Location.Contents) {
            return Access.detach(call.access.read(place), call.layout());
        }
        return call.access.transfer(place, call.layout(), true, null, call.steps);
    }

    private static ExprNode replace(Intrinsic call, @Nullable Location destination) {
        Layout layout = call.layout();
        Location place = call.stableTarget(0);
        if (place instanceof Location.Split) {
            Location value = call.steps.room(layout);
            Location old = call.steps.room(layout);
            call.steps.add(call.code.lower(call.argument(1), value));
            call.steps.add(call.access.transfer(place, layout, true, old, call.steps));
            call.steps.add(call.access.transfer(value, layout, true, place, call.steps));
            return call.access.transfer(old, layout, true, destination, call.steps);
        }
        Location value = call.steps.spill(layout.kind(), call.value(1));
        if (place instanceof Location.Contents) {
            call.steps.add(call.access.exchange(place, value, layout, call.steps));
            return call.access.deliver(call.access.read(value), destination);
        }
        Location old = call.steps.spill(layout.kind(), call.access.read(place));
        call.steps.add(call.access.write(place, call.access.read(value)));
        return call.access.deliver(call.access.read(old), destination);
    }

    private static ExprNode dropInPlace(Intrinsic call) {
        if (!call.layout().needsDrop()) {
            if (!Usage.isInert(call.argument(0))) {
                call.access.touch(call.target(0), call.steps);
            }
            return ConstantNodes.unit();
        }
        Location place = call.target(0);
        boolean emptied = call.layouts.isSized(call.type(0)) && !(place instanceof Location.Contents);
        return call.code
                .lowering
                .drops()
                .drop(emptied ? call.access.take(place) : call.access.read(place), call.layout());
    }

    private static ExprNode unboxLast(Intrinsic call) {
        Layout layout = call.layout();
        Location struct = call.steps.spill(Kind.OBJECT, call.value(0));
        if (call.layouts.accounts()) {
            int last = layout.variants().getFirst().fields().size() - 1;
            // The box's content stays, as a part of the struct; only the room for its pointer is given up.
            Accounting accounting = call.access.accounting();
            call.steps.add(accounting.trace(
                    call.access.read(call.access.aggregates().field(struct, layout, 0, last)), Change.RELEASE));
            call.steps.add(accounting.reserve(Change.RELEASE, new ConstantNodes.OfLong(1), layout.field(0, last)));
        }
        return call.layouts.tail(call.type(1)) instanceof Ty.Dyn ? embedHidden(call, struct) : call.access.read(struct);
    }

    /** The struct must be held as if its last field had unsized, since a method that takes {@code Rc<Self>} sees it so. */
    private static ExprNode embedHidden(Intrinsic call, Location struct) {
        Layout.Variant boxed = call.layout().variants().getFirst();
        Shape before = new Shape(boxed.shape().words(), boxed.shape().objects() - 1);
        boolean nested = boxed.fields().getLast().element().core().form == Layout.Form.STRUCT;
        boolean tracing = call.layouts.options().traceHeap();
        return new OperationNodes.OutOfLine(call.name, new ExprNode[] {call.access.read(struct)}, arguments -> {
            Struct old = (Struct) arguments.object(0);
            Dyn hidden = (Dyn) Values.present(old.getObject(before.objects()));
            if (nested) {
                old.setObject(before.objects(), hidden.pointer());
                return new Dyn(old, hidden.table());
            }
            Struct whole = hidden.table().withLast(old, before, hidden.pointer());
            if (tracing) {
                arguments.context().heapTrace().reallocate(old, whole);
            }
            return new Dyn(whole, hidden.table());
        });
    }

    private static @Nullable ExprNode buffer(Intrinsic call) {
        if (!call.name.startsWith("array_")) {
            return null;
        }
        Storage storage = call.layout().storage;
        Accounting accounting = call.access.accounting();
        boolean tracing = call.layouts.options().traceHeap();
        return switch (call.name) {
            case "array_new" ->
                accounting.trace(
                        new OperationNodes.Unary(
                                call.name,
                                accounting.reserve(Change.CHARGE, call.value(0), call.layout()),
                                (node, length) -> allocate(node, storage, (long) length)),
                        Change.CHARGE);
            case "array_empty" ->
                tracing
                        ? accounting.trace(call.outOfLine(arguments -> storage.allocate(0)), Change.CHARGE)
                        : ConstantNodes.of(storage.allocate(0));
            case "array_capacity" -> new ElementNodes.ArrayLength(storage, call.value(0));
            case "array_resize" -> resize(call, storage, tracing);
            case "array_into_box" -> Conversions.wholeSlice(call.value(0), storage);
            case "array_from_box" -> call.unary((node, boxed) -> ((Slice) boxed).array());
            case "array_into_fixed" -> accounting.releaseBuffer(call.value(0), call.layout());
            case "array_from_fixed" -> accounting.acquireBuffer(call.value(0), call.layout());
            default -> null;
        };
    }

    private static ExprNode resize(Intrinsic call, Storage storage, boolean tracing) {
        Location buffer = call.stableTarget(0);
        ExprNode length = call.value(1);
        if (call.layouts.options().countHeap()) {
            long size = HeapSize.ofElement(call.layouts, call.type(0));
            length = new OperationNodes.Binary("charge", call.access.read(buffer), length, (node, old, wanted) -> {
                long growth = (long) wanted < 0 ? 0 : (long) wanted - storage.length(old);
                Heap heap = RunContext.get(node).heap();
                heap.charge(Math.max(0, growth), size, node);
                heap.release(Math.max(0, -growth) * size);
                return wanted;
            });
        }
        return call.access.write(
                buffer, new OperationNodes.Binary(call.name, call.access.read(buffer), length, (node, old, wanted) -> {
                    Object resized = resized(node, storage, old, (long) wanted);
                    if (tracing) {
                        RunContext.get(node).heapTrace().reallocate(old, resized);
                    }
                    return resized;
                }));
    }

    private static Object resized(Node node, Storage storage, Object old, long length) {
        Object resized = allocate(node, storage, length);
        storage.copy(old, 0, resized, 0, Math.min(storage.length(old), (int) length));
        return resized;
    }

    static Object allocate(Node node, Storage storage, long length) {
        if (length < 0) {
            throw Panic.at(node, "capacity overflow");
        }
        if (length > Storage.MAX_LENGTH) {
            CompilerDirectives.transferToInterpreter();
            throw Stop.exhausted(
                    "out of memory: an array of " + length + " elements is larger than the JVM allows", node);
        }
        return storage.allocate((int) length);
    }

    private static boolean same(@Nullable Object first, @Nullable Object second) {
        Object a = first instanceof Dyn dyn ? dyn.pointer() : first;
        Object b = second instanceof Dyn dyn ? dyn.pointer() : second;
        return a == b || (!(a instanceof Struct) && alike(a, b));
    }

    /** Slices, references and numbers have no identity of their own, and are equal by their parts. */
    @TruffleBoundary
    private static boolean alike(@Nullable Object a, @Nullable Object b) {
        return Objects.equals(a, b);
    }

    private static long address(@Nullable Object target) {
        long base = 0x5500_0000_0000L;
        if (target instanceof Slice slice) {
            return address(slice.array()) + slice.offset();
        }
        return target instanceof Dyn dyn
                ? address(dyn.pointer())
                : base + 16 * Integer.toUnsignedLong(Objects.hashCode(target));
    }
}

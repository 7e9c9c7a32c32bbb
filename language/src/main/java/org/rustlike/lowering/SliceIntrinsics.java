package org.rustlike.lowering;

import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.ConstantNodes;
import org.rustlike.nodes.ElementNodes;
import org.rustlike.nodes.ExprNode;
import org.rustlike.nodes.Indexing;
import org.rustlike.nodes.OperationNodes;
import org.rustlike.runtime.Bytes;
import org.rustlike.runtime.Copier;
import org.rustlike.runtime.IntType;
import org.rustlike.runtime.IntegerSort;
import org.rustlike.runtime.RunContext;
import org.rustlike.runtime.Slice;
import org.rustlike.runtime.Slices;
import org.rustlike.runtime.Storage;
import org.rustlike.runtime.Values;

/** The intrinsics on slices and text. Those that call out take a slice apart first, so that it need not be allocated. */
final class SliceIntrinsics {
    private SliceIntrinsics() {}

    static @Nullable ExprNode lower(Intrinsic call) {
        if (call.name.startsWith("slice_") || call.name.startsWith("array_slice")) {
            return onElements(call, call.layout().storage);
        }
        return switch (call.name) {
            case "bytes_compare" -> call.binary((node, a, b) -> compare((Slice) a, (Slice) b));
            case "bytes_find", "bytes_rfind" -> {
                boolean last = call.name.equals("bytes_rfind");
                yield call.binary(
                        (node, haystack, needle) -> (long) Bytes.find((Slice) haystack, (Slice) needle, last));
            }
            case "bytes_find_byte" ->
                call.binary((node, haystack, wanted) -> findByte((Slice) haystack, (byte) (long) wanted));
            case "bytes_hash" ->
                call.unary((node, bytes) ->
                        hash((Slice) bytes, RunContext.get(node).hashSeed()));
            case "hash_seed" ->
                new OperationNodes.Unary(
                        call.name,
                        ConstantNodes.unit(),
                        (node, unit) -> RunContext.get(node).hashSeed());
            case "hash_mix" -> call.binary((node, a, b) -> Bytes.mix((long) a, (long) b));
            case "utf8_valid_len" -> call.unary((node, bytes) -> validLength((Slice) bytes));
            case "utf8_char_count" -> call.unary((node, bytes) -> charCount((Slice) bytes));
            default -> null;
        };
    }

    private static @Nullable ExprNode onElements(Intrinsic call, Storage storage) {
        return switch (call.name) {
            case "slice_len" -> new ElementNodes.SliceLength(call.value(0));
            case "array_slice", "array_slice_mut" ->
                new ElementNodes.Part(Indexing.UNCHECKED_ARRAY, storage, call.value(0), call.value(1), call.value(2));
            case "slice_part", "slice_part_mut" ->
                new ElementNodes.Part(Indexing.UNCHECKED_SLICE, storage, call.value(0), call.value(1), call.value(2));
            case "slice_swap" ->
                new ElementNodes.Swap(Indexing.UNCHECKED_SLICE, storage, call.value(0), call.value(1), call.value(2));
            case "slice_move" -> call.binary((node, from, to) -> move(storage, (Slice) from, (Slice) to));
            case "slice_copy" -> {
                Copier copier = call.layout().copier();
                yield call.binary((node, from, to) -> copy(storage, copier, (Slice) from, (Slice) to));
            }
            case "slice_fill" -> {
                Copier copier = call.layout().copier();
                yield call.binary((node, slice, value) -> fill(storage, copier, (Slice) slice, value));
            }
            case "slice_offset" ->
                call.binary((node, whole, part) -> (long) ((Slice) part).offset() - ((Slice) whole).offset());
            case "slice_as_fixed" -> toArray(storage, call.value(0), false);
            case "slice_of_one" ->
                Conversions.wholeSlice(new ElementNodes.New(storage, new ExprNode[] {call.value(0)}), storage);
            case "slice_sort" -> {
                IntType type = Layouts.intType(call.type(0));
                yield call.outOfLine(arguments -> {
                    IntegerSort.sort(
                            storage,
                            type,
                            arguments.slice(0),
                            arguments.context().heap().scratchRoom());
                    return Values.UNIT;
                });
            }
            case "slice_equal" -> equal(storage, call.value(0), call.value(1));
            default -> null;
        };
    }

    static ExprNode equal(Storage storage, ExprNode left, ExprNode right) {
        return new OperationNodes.Binary("slice_equal", left, right, (node, first, second) -> {
            Slice a = (Slice) first;
            Slice b = (Slice) second;
            return Intrinsic.truth(a.length() == b.length()
                    && Slices.equal(storage, a.array(), a.offset(), b.array(), b.offset(), a.length()));
        });
    }

    /** The elements of a slice as an array: its own if it has all of it, unless they are to be moved out. */
    static ExprNode toArray(Storage storage, ExprNode slice, boolean moves) {
        return new OperationNodes.Unary("to array", slice, (node, value) -> {
            Slice from = (Slice) value;
            if (!moves && from.length() == storage.length(from.array())) {
                return from.array();
            }
            Slice to = new Slice(storage.allocate(from.length()), 0, from.length());
            if (moves) {
                move(storage, from, to);
            } else {
                copy(storage, null, from, to);
            }
            return to.array();
        });
    }

    private static Object move(Storage storage, Slice from, Slice to) {
        if (storage != Storage.OBJECT) {
            return copy(storage, null, from, to);
        }
        Slices.move(
                Storage.objects(from.array()), from.offset(), Storage.objects(to.array()), to.offset(), from.length());
        return Values.UNIT;
    }

    private static Object copy(Storage storage, @Nullable Copier copier, Slice from, Slice to) {
        storage.copy(from.array(), from.offset(), to.array(), to.offset(), from.length());
        if (copier != null) {
            Slices.unshare(copier, Storage.objects(to.array()), to.offset(), from.length());
        }
        return Values.UNIT;
    }

    private static Object fill(Storage storage, @Nullable Copier copier, Slice slice, Object value) {
        Slices.fill(storage, copier, slice.array(), slice.offset(), slice.length(), value);
        return Values.UNIT;
    }

    private static long compare(Slice a, Slice b) {
        return Bytes.compare(a.bytes(), a.offset(), a.length(), b.bytes(), b.offset(), b.length());
    }

    private static long findByte(Slice bytes, byte wanted) {
        return Bytes.findByte(bytes.bytes(), bytes.offset(), bytes.length(), wanted);
    }

    private static long hash(Slice bytes, long seed) {
        return Bytes.hash(bytes.bytes(), bytes.offset(), bytes.length(), seed);
    }

    private static long validLength(Slice bytes) {
        return Bytes.validLength(bytes.bytes(), bytes.offset(), bytes.length());
    }

    private static long charCount(Slice text) {
        return Bytes.charCount(text.bytes(), text.offset(), text.length());
    }
}

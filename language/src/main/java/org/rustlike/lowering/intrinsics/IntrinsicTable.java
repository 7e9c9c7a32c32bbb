package org.rustlike.lowering.intrinsics;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.body.AddressLowering;
import org.rustlike.lowering.body.BodyLowering;
import org.rustlike.lowering.body.CastLowering;
import org.rustlike.lowering.body.ExpressionLowering;
import org.rustlike.lowering.body.IntrinsicLowering;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.nodes.access.ElementNodes;
import org.rustlike.nodes.access.Indexing;
import org.rustlike.nodes.arithmetic.FloatFunctionNode;
import org.rustlike.nodes.arithmetic.IntegerNodes;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.intrinsics.ArrayNodes;
import org.rustlike.nodes.intrinsics.AtomicNodes;
import org.rustlike.nodes.intrinsics.BitNodes;
import org.rustlike.nodes.intrinsics.FileNodes;
import org.rustlike.nodes.intrinsics.NumberNodes;
import org.rustlike.nodes.intrinsics.PanicNodes;
import org.rustlike.nodes.intrinsics.PointerNodes;
import org.rustlike.nodes.intrinsics.ProcessNodes;
import org.rustlike.nodes.intrinsics.SliceNodes;
import org.rustlike.nodes.intrinsics.TextNodes;
import org.rustlike.nodes.intrinsics.ThreadNodes;
import org.rustlike.nodes.limits.LimitNodes.Change;
import org.rustlike.nodes.memory.AddressNodes;
import org.rustlike.nodes.memory.MemoryNodes;
import org.rustlike.nodes.memory.WindowNodes;
import org.rustlike.runtime.type.Dyn;
import org.rustlike.runtime.value.Slice;
import org.rustlike.types.Instance;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.eval.NativeSize;

/** Says for each function of {@code intrinsics.rs} which nodes a call of it becomes. {@code IntrinsicTableTest} holds the two together. */
public final class IntrinsicTable implements IntrinsicLowering {
    /** Lowers a call toward a destination. */
    private interface Rule {
        ExprNode lower(IntrinsicCall call, @Nullable PlaceRef destination);
    }

    /** {@code target} is set for an intrinsic that gives a reference to a place which lowering can name. */
    private record Entry(Rule rule, @Nullable Function<IntrinsicCall, PlaceRef> target) {}

    private final Map<String, Entry> entries = new HashMap<>();

    public IntrinsicTable() {
        addArrays();
        addSlices();
        addText();
        addPointers();
        addOwnership();
        addRawPointers();
        addUncheckedMemory();
        addTypes();
        addIntegers();
        addFloats();
        addProcess();
        addPanics();
        addThreads();
        addFiles();
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    @Override
    public ExprNode lower(
            BodyLowering code,
            Instance.Function intrinsic,
            List<TExpr> args,
            BlockBuilder steps,
            @Nullable PlaceRef destination) {
        return entry(intrinsic).rule.lower(new IntrinsicCall(code, intrinsic, args, steps), destination);
    }

    @Override
    public @Nullable PlaceRef target(
            BodyLowering code, Instance.Function intrinsic, List<TExpr> args, BlockBuilder steps) {
        Function<IntrinsicCall, PlaceRef> target = entry(intrinsic).target;
        return target == null ? null : target.apply(new IntrinsicCall(code, intrinsic, args, steps));
    }

    private Entry entry(Instance.Function intrinsic) {
        String name = intrinsic.def().name();
        return Objects.requireNonNull(entries.get(name), name);
    }

    private void addArrays() {
        value("array_new", MemoryIntrinsics::newArray);
        value("array_empty", MemoryIntrinsics::emptyArray);
        value("array_capacity", call -> new ElementNodes.ArrayLength(call.storage(), call.value(0)));
        value("array_resize", MemoryIntrinsics::resize);
        place("array_ref", false, MemoryIntrinsics::arrayElement);
        place("array_mut", true, MemoryIntrinsics::arrayElement);
        value("array_take", call -> MemoryIntrinsics.take(call, MemoryIntrinsics.arrayElement(call)));
        value("array_put", call -> MemoryIntrinsics.write(call, MemoryIntrinsics.arrayElement(call), 2, true));
        value("array_slice", call -> MemoryIntrinsics.part(call, Indexing.UNCHECKED_ARRAY));
        value("array_slice_mut", call -> MemoryIntrinsics.part(call, Indexing.UNCHECKED_ARRAY));
        value("array_into_box", call -> CastLowering.wholeSlice(call.value(0), call.storage()));
        value("array_from_box", call -> call.unary(new ArrayNodes.FromBox()));
        value("array_into_fixed", call -> call.access.accounting().releaseBuffer(call.value(0), call.layout(), true));
        value("array_from_fixed", call -> call.access.accounting().acquireBuffer(call.value(0), call.layout()));
    }

    private void addSlices() {
        value("slice_len", call -> new ElementNodes.SliceLength(call.value(0)));
        place("slice_ref", false, MemoryIntrinsics::sliceElement);
        place("slice_mut", true, MemoryIntrinsics::sliceElement);
        value("slice_part", call -> MemoryIntrinsics.part(call, Indexing.UNCHECKED_SLICE));
        value("slice_part_mut", call -> MemoryIntrinsics.part(call, Indexing.UNCHECKED_SLICE));
        value("slice_take", call -> MemoryIntrinsics.take(call, MemoryIntrinsics.sliceElement(call)));
        value("slice_put", call -> MemoryIntrinsics.write(call, MemoryIntrinsics.sliceElement(call), 2, false));
        value(
                "slice_swap",
                call -> new ElementNodes.Swap(
                        Indexing.UNCHECKED_SLICE, call.storage(), call.value(0), call.value(1), call.value(2)));
        value("slice_move", call -> call.binary(new SliceNodes.Move(call.storage())));
        value(
                "slice_copy",
                call -> call.binary(
                        new SliceNodes.Copy(call.storage(), call.layout().copier())));
        value(
                "slice_fill",
                call -> call.binary(
                        new SliceNodes.Fill(call.storage(), call.layout().copier())));
        value("slice_offset", call -> call.binary(new SliceNodes.Offset()));
        value("slice_as_fixed", call -> call.unary(new SliceNodes.ToArray(call.storage(), false)));
        value(
                "slice_of_one",
                call -> CastLowering.wholeSlice(
                        new ElementNodes.New(call.storage(), new ExprNode[] {call.value(0)}), call.storage()));
        value("slice_as_fixed_mut", UnsafeIntrinsics::window);
        value("slice_grouped", call -> call.outOfLine(new WindowNodes.Regroup(call.storage(), call.length(), true)));
        value("slice_flattened", call -> call.outOfLine(new WindowNodes.Regroup(call.storage(), call.length(), false)));
        value("slice_sort", call -> call.outOfLine(new SliceNodes.Sort(call.storage(), Layouts.intType(call.type(0)))));
        value("slice_equal", call -> call.binary(new SliceNodes.Equal(call.storage())));
    }

    private void addText() {
        value("bytes_compare", call -> call.binary(new TextNodes.Compare()));
        value("bytes_find", call -> call.binary(new TextNodes.Find(false)));
        value("bytes_rfind", call -> call.binary(new TextNodes.Find(true)));
        value("bytes_find_byte", call -> call.binary(new TextNodes.FindByte()));
        value("bytes_hash", call -> call.unary(new TextNodes.Hash()));
        value("hash_seed", call -> new TextNodes.HashSeed());
        value("hash_mix", call -> call.binary(new TextNodes.HashMix()));
        value("utf8_valid_len", call -> call.unary(new TextNodes.ValidLength()));
        value("utf8_char_count", call -> call.unary(new TextNodes.CharCount()));
        value("char_is_alphabetic", call -> call.outOfLine(new TextNodes.IsAlphabetic()));
        value("char_is_numeric", call -> call.outOfLine(new TextNodes.IsNumeric()));
        value("char_is_lowercase", call -> call.outOfLine(new TextNodes.IsLowercase()));
        value("char_is_uppercase", call -> call.outOfLine(new TextNodes.IsUppercase()));
        value("char_is_printable", call -> call.outOfLine(new TextNodes.IsPrintable()));
        value("text_to_lowercase", call -> call.outOfLine(new TextNodes.ToLowercase()));
        value("text_to_uppercase", call -> call.outOfLine(new TextNodes.ToUppercase()));
    }

    private void addPointers() {
        value("ptr_new", MemoryIntrinsics::allocated);
        value("ptr_free", MemoryIntrinsics::free);
        value("ptr_from_mut", call -> call.value(0));
        value("transmute", call -> call.value(0));
        place("ptr_ref", false, MemoryIntrinsics::pointee);
        place("ptr_mut", true, MemoryIntrinsics::pointee);
        value("ptr_unbox_last", MemoryIntrinsics::unboxLast);
        value("box_new", MemoryIntrinsics::newBox);
        value("box_leak", MemoryIntrinsics::leakBox);
        place("extend", false, call -> call.target(0));
        place("mutable", true, call -> call.target(0));
        place("extend_mut", true, call -> call.target(0));
        value(
                "unsize",
                call -> new CastLowering(call.code, call.steps).unsize(call.value(0), call.type(0), call.type(1)));
        value("same_object", call -> call.binary(new PointerNodes.SameObject()));
        value("address", call -> call.outOfLine(new PointerNodes.Address()));
    }

    private void addRawPointers() {
        place("pointee", false, call -> UnsafeIntrinsics.pointee(call, false));
        place("pointee_mut", true, call -> UnsafeIntrinsics.pointee(call, true));
        value("from_ref", call -> new AddressLowering(call.code, call.steps, true).of(call.argument(0)));
        value("from_mut", call -> new AddressLowering(call.code, call.steps, false).of(call.argument(0)));
        value("to_const", call -> call.value(0));
        value("to_mut", call -> call.value(0));
        value("cast", UnsafeIntrinsics::cast);
        value("to_address", call -> call.outOfLine(new AddressNodes.ToAddress()));
        value("from_address", call -> call.outOfLine(new AddressNodes.FromAddress()));
        value("to_function", call -> call.outOfLine(new MemoryNodes.ToFunction(call.dataType(0))));
        value("bare_pointer", call -> call.unary(new AddressNodes.Bare()));
        value("pointer_offset", call -> new AddressNodes.Offset(call.value(0), call.value(1), call.dataType(0).size));
        value("pointer_byte_offset", call -> new AddressNodes.Offset(call.value(0), call.value(1), 1));
        value("pointer_is_null", call -> call.unary(new AddressNodes.IsNull()));
        value("pointer_distance", call -> call.binary(new AddressNodes.Compare(AddressNodes.Question.DISTANCE)));
        value("pointer_order", call -> call.binary(new AddressNodes.Compare(AddressNodes.Question.ORDER)));
        value("same_address", call -> call.binary(new AddressNodes.Compare(AddressNodes.Question.EQUALITY)));
        value("same_metadata", call -> call.outOfLine(new AddressNodes.SameMetadata()));
        value("is_thin", call -> ConstantNodes.of(call.layouts.isSized(call.type(0))));
        value("pointer_length", call -> call.unary(new AddressNodes.Length()));
        value("pointer_with_length", call -> call.binary(new AddressNodes.WithMetadata()));
    }

    private void addUncheckedMemory() {
        value("read_aligned", call -> UnsafeIntrinsics.read(call, true));
        value("read_unaligned", call -> UnsafeIntrinsics.read(call, false));
        value("write_aligned", call -> UnsafeIntrinsics.write(call, true));
        value("write_unaligned", call -> UnsafeIntrinsics.write(call, false));
        value("copy_values", call -> call.outOfLine(new MemoryNodes.Copy(call.dataType(0))));
        value("fill_bytes", call -> call.outOfLine(new MemoryNodes.Fill(call.dataType(0))));
        value("drop_pointee", UnsafeIntrinsics::dropPointee);
        value("reinterpret", UnsafeIntrinsics::reinterpret);
        value("uninit_blank", UnsafeIntrinsics::blank);
        value("uninit_zeroed", call -> call.outOfLine(new MemoryNodes.Zeroed(call.dataType(0))));
        value("uninit_wrap", UnsafeIntrinsics::wrap);
        value("uninit_unwrap", UnsafeIntrinsics::unwrap);
        value("uninit_content", call -> call.layout().ownPointer ? call.access.read(call.target(0)) : call.value(0));
        value("unsupported", call -> call.outOfLine(new MemoryNodes.Unsupported()));
        value("block_allocate", call -> call.outOfLine(new MemoryNodes.Allocate()));
        value("block_reallocate", call -> call.outOfLine(new MemoryNodes.Reallocate()));
        value("block_release", call -> call.outOfLine(new MemoryNodes.Release()));
        value("box_into_pointer", call -> new MemoryNodes.FromBox(call.dataType(0)).on(MemoryIntrinsics.leakBox(call)));
        value("box_from_pointer", UnsafeIntrinsics::boxFromPointer);
        value(
                "array_from_pointer",
                call -> call.access
                        .accounting()
                        .trace(call.outOfLine(new MemoryNodes.IntoBuffer(call.dataType(0))), Change.CHARGE));
        value("counted_pointer", call -> call.outOfLine(new MemoryNodes.Counted()));
        value("pointer_counts", call -> call.outOfLine(new MemoryNodes.Counts()));
        value("note_unchecked", call -> new MemoryNodes.NoteUnchecked());
        value("undefined", call -> call.outOfLine(new MemoryNodes.Undefined()));
    }

    private void addOwnership() {
        value("forget", MemoryIntrinsics::forget);
        value("swap", MemoryIntrinsics::swap);
        value("read", MemoryIntrinsics::read);
        value("write", call -> MemoryIntrinsics.write(call, call.target(0), 1, false));
        value("drop_in_place", MemoryIntrinsics::dropInPlace);
        add("replace", new Entry(MemoryIntrinsics::replace, null));
    }

    private void addTypes() {
        value("needs_drop", call -> ConstantNodes.of(call.layout().needsDrop()));
        value("owns_resources", call -> ConstantNodes.of(call.layouts.contents().ownsResources(call.type(0))));
        value("is_copy", call -> ConstantNodes.of(call.layout().isCopy()));
        value("is_primitive", call -> ConstantNodes.of(call.type(0) instanceof Prim prim && prim.bits() > 0));
        value("is_integer", call -> ConstantNodes.of(Layouts.isLong(call.type(0))));
        value("same_type", call -> ConstantNodes.of(call.type(0).equals(call.type(1))));
        value(
                "size_of",
                call -> new ConstantNodes.OfLong(
                        NativeSize.of(call.layouts, call.type(0)).size()));
        value(
                "align_of",
                call -> new ConstantNodes.OfLong(
                        NativeSize.of(call.layouts, call.type(0)).align()));
        value("size_of_val", call -> TypeIntrinsics.measure(call, NativeSize::size));
        value("align_of_val", call -> TypeIntrinsics.measure(call, NativeSize::align));
        value("is_own_reference", call -> ConstantNodes.of(!call.layouts.keepsPlaces() || call.layout().ownPointer));
        value("uses_pointers", call -> ConstantNodes.of(call.layouts.hasPointers()));
        value("type_id", call -> new ConstantNodes.OfLong(call.code.lowering.typeId(call.type(0))));
        value("type_name", call -> ConstantNodes.of(Slice.ofText(call.code.program.typeName(call.type(0), true))));
        value("discriminant", TypeIntrinsics::discriminant);
        value(
                "downcast_ref",
                call -> call.unary(new PointerNodes.Downcast(
                        call.layouts.keepsPlaces() ? Dyn.Passing.POINTER : Dyn.Passing.VALUE)));
        value("downcast_mut", call -> call.unary(new PointerNodes.Downcast(Dyn.Passing.POINTER)));
        value("downcast_box", call -> call.unary(new PointerNodes.Downcast(Dyn.Passing.BOX)));
    }

    private void addIntegers() {
        value("int_bits", call -> new ConstantNodes.OfLong(call.primitive().bits()));
        value("int_is_signed", call -> ConstantNodes.of(call.primitive().isSigned()));
        value(
                "int_min",
                call -> ExpressionLowering.integer(
                        call.primitive(), call.primitive().min()));
        value(
                "int_max",
                call -> ExpressionLowering.integer(
                        call.primitive(), call.primitive().max()));
        value("int_digits", NumberIntrinsics::digits);
        for (IntegerNodes.Total operation :
                EnumSet.range(IntegerNodes.Total.WRAPPING_ADD, IntegerNodes.Total.MUL_OVERFLOWS)) {
            value(nameOf(operation), call -> NumberIntrinsics.arithmetic(call, operation));
        }
        for (BitNodes.Operation operation : BitNodes.Operation.values()) {
            value(nameOf(operation), call -> NumberIntrinsics.bits(call, operation));
        }
    }

    private void addFloats() {
        for (FloatFunctionNode.Operation operation :
                EnumSet.range(FloatFunctionNode.Operation.SQRT, FloatFunctionNode.Operation.TANH)) {
            value(nameOf(operation), call -> new FloatFunctionNode(operation, call.isSingle(), call.value(0)));
        }
        value("float_abs", call -> new FloatFunctionNode(FloatFunctionNode.Operation.ABS, false, call.value(0)));
        value("float_to_bits", call -> call.unary(new NumberNodes.ToBits(call.isSingle())));
        value("float_from_bits", call -> call.unary(new NumberNodes.FromBits(call.isSingle())));
        value("atan2", call -> call.binary(new NumberNodes.Atan2(call.isSingle())));
        value("hypot", call -> call.binary(new NumberNodes.Hypot(call.isSingle())));
        value("powf", call -> call.binary(new NumberNodes.Power(call.isSingle())));
        value("mul_add", call -> call.outOfLine(new NumberNodes.MultiplyAdd(call.isSingle())));
        value("float_decimal", call -> call.outOfLine(new NumberNodes.Decimal(call.isSingle())));
        value("float_scientific", call -> call.outOfLine(new NumberNodes.Scientific(call.isSingle())));
        value("float_parse", call -> call.outOfLine(new NumberNodes.ParseFloat(call.isSingle())));
        value("is_float_text", call -> call.outOfLine(new NumberNodes.IsFloatText()));
    }

    private void addProcess() {
        value("write_stdout", call -> call.outOfLine(new ProcessNodes.WriteStdout()));
        value("write_stderr", call -> call.outOfLine(new ProcessNodes.WriteStderr()));
        value("flush_stdout", call -> call.outOfLine(new ProcessNodes.FlushStdout()));
        value("read_stdin", call -> call.outOfLine(new ProcessNodes.ReadStdin()));
        value("exit", call -> call.outOfLine(new ProcessNodes.Exit()));
        value("end_script", call -> call.outOfLine(new ProcessNodes.EndScript(call.code.lowering.view(call.type(0)))));
        value("abort", call -> call.outOfLine(new ProcessNodes.Abort()));
        value("is_terminal", call -> call.outOfLine(new ProcessNodes.IsTerminal()));
        value("process_id", call -> call.outOfLine(new ProcessNodes.ProcessId()));
        value("monotonic_nanos", call -> call.outOfLine(new ProcessNodes.MonotonicNanos()));
        value("unix_nanos", call -> call.outOfLine(new ProcessNodes.UnixNanos()));
        value("sleep_nanos", call -> call.outOfLine(new ProcessNodes.Sleep()));
        value("arg_count", call -> call.outOfLine(new ProcessNodes.ArgumentCount()));
        value("arg", call -> call.outOfLine(new ProcessNodes.Argument()));
        value("env_vars", call -> call.outOfLine(new ProcessNodes.Variables()));
        value("env_set", call -> call.outOfLine(new ProcessNodes.SetVariable()));
        value("env_remove", call -> call.outOfLine(new ProcessNodes.RemoveVariable()));
        value("foreign", TypeIntrinsics::foreign);
    }

    private void addPanics() {
        value("panic", call -> call.outOfLine(new PanicNodes.Raise(false)));
        value("panic_formatted", call -> call.outOfLine(new PanicNodes.Raise(true)));
        value("panic_with", call -> call.outOfLine(new PanicNodes.RaiseWith(call.code.lowering.statics())));
        value("panic_kind", call -> call.outOfLine(new PanicNodes.PayloadKind(call.code.lowering.statics())));
        value("panic_message", call -> call.outOfLine(new PanicNodes.Message()));
        value("panic_box", call -> call.outOfLine(new PanicNodes.BoxedPayload()));
        value("panic_place", call -> call.outOfLine(new PanicNodes.Place(true)));
        value("caller_place", call -> call.outOfLine(new PanicNodes.Place(false)));
        value("place_file", call -> call.outOfLine(new PanicNodes.PlaceFile()));
        value("set_panic_hook", call -> call.outOfLine(new PanicNodes.SetHook()));
        value("panicking", call -> new PanicNodes.Panicking());
        value("panics", call -> new PanicNodes.Catch(call.value(0)));
    }

    private void addThreads() {
        value("thread_start", call -> call.outOfLine(new ThreadNodes.Start()));
        value("thread_new_number", call -> call.outOfLine(new ThreadNodes.NewNumber()));
        value("thread_number", call -> call.outOfLine(new ThreadNodes.OwnNumber()));
        value("thread_name", call -> call.outOfLine(new ThreadNodes.OwnName()));
        value("thread_at_end", call -> call.outOfLine(new ThreadNodes.AtEnd()));
        value("thread_yield", call -> call.outOfLine(new ThreadNodes.Yield()));
        value("processor_count", call -> call.outOfLine(new ThreadNodes.ProcessorCount()));
        value("futex_wait", call -> call.outOfLine(new ThreadNodes.Wait()));
        value("futex_wake_one", call -> call.outOfLine(new ThreadNodes.WakeOne()));
        value("futex_wake_all", call -> call.outOfLine(new ThreadNodes.WakeAll()));
        value("stream_lock", call -> call.outOfLine(new ThreadNodes.LockStream()));
        value("stream_unlock", call -> call.outOfLine(new ThreadNodes.UnlockStream()));
        value("thread_static", ThreadIntrinsics::threadStatic);
        value("is_parallel", call -> new ThreadNodes.IsParallel());
        value("atomic_load_pointer", ThreadIntrinsics::loadPointer);
        value("atomic_replace_pointer", ThreadIntrinsics::replacePointer);
        value("atomic_fence", call -> new AtomicNodes.Fence());
        value("spin_hint", call -> new AtomicNodes.SpinHint());
        for (AtomicNodes.Operation operation : AtomicNodes.Operation.values()) {
            value("atomic_" + nameOf(operation), call -> ThreadIntrinsics.atomic(call, operation));
        }
    }

    private void addFiles() {
        value("file_open", call -> call.outOfLine(new FileNodes.Open()));
        value("file_close", call -> call.outOfLine(new FileNodes.Close()));
        value("file_read", call -> call.outOfLine(new FileNodes.Read()));
        value("file_write", call -> call.outOfLine(new FileNodes.Write()));
        value("file_seek", call -> call.outOfLine(new FileNodes.Seek()));
        value("file_sync", call -> call.outOfLine(new FileNodes.Sync()));
        value("file_len", call -> call.outOfLine(new FileNodes.Length()));
        value("file_set_len", call -> call.outOfLine(new FileNodes.SetLength()));
        value("path_kind", call -> call.outOfLine(new FileNodes.PathKind()));
        value("path_is_read_only", call -> call.outOfLine(new FileNodes.IsReadOnly()));
        value("path_len", call -> call.outOfLine(new FileNodes.PathLength()));
        value("path_modified", call -> call.outOfLine(new FileNodes.Modified()));
        value("path_create_dir", call -> call.outOfLine(new FileNodes.CreateFolder()));
        value("path_remove", call -> call.outOfLine(new FileNodes.Remove()));
        value("path_rename", call -> call.outOfLine(new FileNodes.Rename()));
        value("set_current_dir", call -> call.outOfLine(new FileNodes.SetCurrentFolder()));
        value("path_list", call -> call.outOfLine(new FileNodes.ListFolder()));
        value("path_canonical", call -> call.outOfLine(new FileNodes.Canonical()));
        value("current_dir", call -> call.outOfLine(new FileNodes.CurrentFolder()));
        value("temp_dir", call -> call.outOfLine(new FileNodes.TemporaryFolder()));
        value("last_text", call -> call.outOfLine(new FileNodes.LastText()));
    }

    private void value(String name, Function<IntrinsicCall, ExprNode> node) {
        add(name, new Entry((call, destination) -> call.access.deliver(node.apply(call), destination), null));
    }

    private void place(String name, boolean mutable, Function<IntrinsicCall, PlaceRef> target) {
        add(
                name,
                new Entry(
                        (call, destination) -> {
                            PlaceRef place = target.apply(call);
                            return call.access.deliver(
                                    mutable
                                            ? call.access.borrow(place, call.layout())
                                            : call.access.share(place, call.layout()),
                                    destination);
                        },
                        target));
    }

    private void add(String name, Entry entry) {
        if (entries.put(name, entry) != null) {
            throw new IllegalStateException("two rules for the intrinsic " + name);
        }
    }

    private static String nameOf(Enum<?> operation) {
        return operation.name().toLowerCase(Locale.ROOT);
    }
}

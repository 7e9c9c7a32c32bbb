package org.rustlike.lowering;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.ExprNode;
import org.rustlike.nodes.OperationNodes;
import org.rustlike.nodes.OperationNodes.Arguments;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.runtime.FileAccess;
import org.rustlike.runtime.NumberText;
import org.rustlike.runtime.Panic;
import org.rustlike.runtime.Slice;
import org.rustlike.runtime.Stop;
import org.rustlike.runtime.ThreadState;
import org.rustlike.runtime.TypeView;
import org.rustlike.runtime.Unicode;
import org.rustlike.runtime.Values;
import org.rustlike.runtime.Waiting;
import org.rustlike.runtime.interop.Foreign;
import org.rustlike.types.Ty;

/** The intrinsics for Unicode tables, panics, time, streams, files and the environment. */
final class WorldIntrinsics {
    private WorldIntrinsics() {}

    static @Nullable ExprNode lower(Intrinsic call) {
        if (call.name.equals("foreign")) {
            TypeView operand = call.code.lowering.view(call.type(1));
            Ty.Adt string = new Ty.Adt((AdtDef) call.code.program.libraryItem("string::String"), List.of());
            TypeView result = call.code.lowering.view(new Ty.Adt(
                    (AdtDef) call.code.program.libraryItem("result::Result"), List.of(call.type(2), string)));
            return call.outOfLine(
                    a -> Foreign.perform(a.context(), a.text(0), a.object(1), a.text(2), operand, a.object(3), result));
        }
        OperationNodes.Opaque function = process(call.name);
        function = function != null ? function : text(call.name);
        function = function != null ? function : file(call.name);
        return function == null ? null : call.outOfLine(function);
    }

    private static OperationNodes.@Nullable Opaque process(String name) {
        return switch (name) {
            case "write_stdout" -> effect(a -> a.context().streams().write(a.slice(0), false));
            case "write_stderr" -> effect(a -> a.context().streams().write(a.slice(0), true));
            case "flush_stdout" -> effect(a -> a.context().streams().flush());
            case "read_stdin" -> a -> a.context().streams().read(a.slice(0));
            case "panic" ->
                a -> {
                    throw Panic.at(a.node(), a.text(0));
                };
            case "exit" ->
                a -> {
                    throw Stop.exit((int) a.integer(0));
                };
            case "abort" ->
                a -> {
                    throw Stop.exit(Stop.ABORTED);
                };
            case "panicking" -> a -> Intrinsic.truth(ThreadState.get(a.node()).isPanicking());
            case "monotonic_nanos" -> a -> a.context().environment().elapsedNanos();
            case "unix_nanos" -> a -> ChronoUnit.NANOS.between(Instant.EPOCH, Instant.now());
            case "sleep_nanos" -> effect(WorldIntrinsics::sleep);
            case "arg_count" ->
                a -> (long) a.context().environment().arguments().size();
            case "arg" ->
                a -> Slice.ofText(a.context().environment().arguments().get((int) a.integer(0)));
            case "env_vars" ->
                a -> Slice.ofText(a.context().environment().variables().entrySet().stream()
                        .map(entry -> entry.getKey() + "\0" + entry.getValue() + "\0")
                        .collect(Collectors.joining()));
            case "env_set" -> effect(a -> a.context().environment().setVariable(a.text(0), a.text(1)));
            case "env_remove" -> effect(a -> a.context().environment().setVariable(a.text(0), null));
            default -> null;
        };
    }

    private static OperationNodes.@Nullable Opaque text(String name) {
        return switch (name) {
            case "is_float_text" -> a -> Intrinsic.truth(NumberText.isFloat(a.text(0)));
            case "char_is_alphabetic" -> test(Character::isAlphabetic);
            case "char_is_numeric" -> test(Unicode::isNumeric);
            case "char_is_lowercase" -> test(Character::isLowerCase);
            case "char_is_uppercase" -> test(Character::isUpperCase);
            case "char_is_printable" -> test(Unicode::isPrintable);
            case "text_to_lowercase" -> a -> Slice.ofText(Unicode.toLowerCase(a.text(0)));
            case "text_to_uppercase" -> a -> Slice.ofText(Unicode.toUpperCase(a.text(0)));
            default -> null;
        };
    }

    private static OperationNodes.@Nullable Opaque file(String name) {
        return switch (name) {
            case "file_open" -> a -> files(a).open(a.text(0), a.integer(1));
            case "file_close" -> effect(a -> files(a).close(a.integer(0)));
            case "file_read" -> a -> files(a).read(a.integer(0), a.slice(1));
            case "file_write" -> a -> files(a).write(a.integer(0), a.slice(1));
            case "file_seek" -> a -> files(a).seek(a.integer(0), a.integer(1), a.integer(2));
            case "file_sync" -> a -> files(a).sync(a.integer(0));
            case "file_len" -> a -> files(a).length(a.integer(0));
            case "file_set_len" -> a -> files(a).setLength(a.integer(0), a.integer(1));
            case "path_kind" -> a -> files(a).kind(a.text(0), a.integer(1) != 0);
            case "path_len" -> a -> files(a).size(a.text(0));
            case "path_modified" -> a -> files(a).modified(a.text(0));
            case "path_create_dir" -> a -> files(a).createFolder(a.text(0));
            case "path_remove" -> a -> files(a).remove(a.text(0), a.integer(1) != 0);
            case "path_rename" -> a -> files(a).rename(a.text(0), a.text(1));
            case "set_current_dir" -> a -> files(a).setCurrentFolder(a.text(0));
            case "path_list" -> a -> files(a).list(a.text(0), ThreadState.get(null)::setLastText);
            case "path_canonical" -> a -> files(a).canonical(a.text(0), ThreadState.get(null)::setLastText);
            case "current_dir" -> a -> files(a).currentFolder(ThreadState.get(null)::setLastText);
            case "temp_dir" -> a -> files(a).temporaryFolder(ThreadState.get(null)::setLastText);
            case "last_text" -> a -> Slice.ofText(ThreadState.get(null).lastText());
            default -> null;
        };
    }

    private static FileAccess files(Arguments arguments) {
        return arguments.context().files();
    }

    private static OperationNodes.Opaque effect(Consumer<Arguments> action) {
        return arguments -> {
            action.accept(arguments);
            return Values.UNIT;
        };
    }

    private static OperationNodes.Opaque test(IntPredicate property) {
        return arguments -> Intrinsic.truth(property.test((int) arguments.integer(0)));
    }

    private static void sleep(Arguments arguments) {
        arguments.context().streams().flush();
        Waiting.until(arguments.node(), () -> false, arguments.integer(0) < 0 ? Long.MAX_VALUE : arguments.integer(0));
    }
}

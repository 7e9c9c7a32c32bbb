package org.rustlike.nodes.intrinsics;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.Collectors;
import org.rustlike.nodes.core.OutOfLineNode;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.interop.outgoing.ErrValue;
import org.rustlike.runtime.interop.outgoing.Exporter;
import org.rustlike.runtime.limits.Settings;
import org.rustlike.runtime.limits.Waiting;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Values;

/** The intrinsics for the standard streams, the ways to end, time and the environment. */
public final class ProcessNodes {
    private ProcessNodes() {}

    /** {@code write_stdout}. */
    public static final class WriteStdout extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            arguments.context().streams().write(arguments.slice(0), false);
            return Values.UNIT;
        }
    }

    /** {@code write_stderr}. */
    public static final class WriteStderr extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            arguments.context().streams().write(arguments.slice(0), true);
            return Values.UNIT;
        }
    }

    /** {@code flush_stdout}. */
    public static final class FlushStdout extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            arguments.context().streams().flush();
            return Values.UNIT;
        }
    }

    /** {@code read_stdin}. */
    public static final class ReadStdin extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().streams().read(arguments.slice(0));
        }
    }

    /** {@code exit}. */
    public static final class Exit extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            throw Stop.exit((int) arguments.integer(0));
        }
    }

    /** {@code end_script}. */
    public static final class EndScript extends OutOfLineNode {
        private final TypeView error;

        public EndScript(TypeView error) {
            this.error = error;
        }

        @Override
        protected Object run(Arguments arguments) {
            RunContext context = arguments.context();
            if (!context.env().getOptions().get(Settings.STANDALONE)) {
                throw Exporter.leaveError(context, error, arguments.object(0), null);
            }
            context.streams().printErr(arguments.text(1));
            error.tools().drop(arguments.object(0));
            throw new ErrValue(Exporter.NULL, arguments.text(1));
        }
    }

    /** {@code abort}. */
    public static final class Abort extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            throw Stop.exit(Stop.ABORTED);
        }
    }

    /** {@code monotonic_nanos}. */
    public static final class MonotonicNanos extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().environment().elapsedNanos();
        }
    }

    /** {@code unix_nanos}. */
    public static final class UnixNanos extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return ChronoUnit.NANOS.between(Instant.EPOCH, Instant.now());
        }
    }

    /** {@code sleep_nanos}. */
    public static final class Sleep extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            arguments.context().streams().flush();
            Waiting.until(this, () -> false, arguments.integer(0) < 0 ? Long.MAX_VALUE : arguments.integer(0));
            return Values.UNIT;
        }
    }

    /** {@code arg_count}. */
    public static final class ArgumentCount extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return (long) arguments.context().environment().arguments().size();
        }
    }

    /** {@code arg}. */
    public static final class Argument extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return Slice.ofText(arguments.context().environment().arguments().get((int) arguments.integer(0)));
        }
    }

    /** {@code env_vars}. */
    public static final class Variables extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return Slice.ofText(arguments.context().environment().snapshot().entrySet().stream()
                    .map(entry -> entry.getKey() + "\0" + entry.getValue() + "\0")
                    .collect(Collectors.joining()));
        }
    }

    /** {@code env_set}. */
    public static final class SetVariable extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            arguments.context().environment().setVariable(arguments.text(0), arguments.text(1));
            return Values.UNIT;
        }
    }

    /** {@code env_remove}. */
    public static final class RemoveVariable extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            arguments.context().environment().setVariable(arguments.text(0), null);
            return Values.UNIT;
        }
    }

    /** {@code process_id}. */
    public static final class ProcessId extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return ProcessHandle.current().pid();
        }
    }

    /** {@code is_terminal}. */
    public static final class IsTerminal extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments
                            .context()
                            .env()
                            .getOptions()
                            .get(Settings.TERMINALS)
                            .contains(Long.toString(arguments.integer(0)))
                    ? 1L
                    : 0L;
        }
    }
}

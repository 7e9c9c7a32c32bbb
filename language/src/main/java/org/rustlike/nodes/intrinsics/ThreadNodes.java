package org.rustlike.nodes.intrinsics;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.List;
import org.rustlike.nodes.core.BooleanNode;
import org.rustlike.nodes.core.OutOfLineNode;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.context.ScriptThreads;
import org.rustlike.runtime.context.ThreadState;
import org.rustlike.runtime.error.Panic;
import org.rustlike.runtime.function.FnPointer;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Struct;
import org.rustlike.runtime.value.Values;

/** The intrinsics that start threads, tell them apart, and let them wait for each other. */
public final class ThreadNodes {
    private ThreadNodes() {}

    /** {@code thread_start}. */
    public static final class Start extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            ScriptThreads.Launch launch = new ScriptThreads.Launch(
                    ((FnPointer) arguments.object(0)).routine(),
                    arguments.object(1),
                    arguments.integer(2),
                    arguments.text(3),
                    arguments.integer(4),
                    List.of((Struct) arguments.object(5), (Struct) arguments.object(6)));
            return arguments.context().threads().start(ThreadState.get(this), launch);
        }
    }

    /** {@code thread_new_number}. */
    public static final class NewNumber extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return arguments.context().threads().newNumber();
        }
    }

    /** {@code thread_number}. */
    public static final class OwnNumber extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return ThreadState.get(this).identity().number();
        }
    }

    /** {@code thread_name}. */
    public static final class OwnName extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return Slice.ofText(ThreadState.get(this).identity().name());
        }
    }

    /** {@code thread_at_end}. */
    public static final class AtEnd extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            ThreadState.get(this).identity().atEnd(((FnPointer) arguments.object(0)).routine());
            return Values.UNIT;
        }
    }

    /** {@code thread_yield}. */
    public static final class Yield extends OutOfLineNode {
        @Override
        @SuppressWarnings("ThreadPriorityCheck") // The script asks for just this.
        protected Object run(Arguments arguments) {
            Thread.yield();
            return Values.UNIT;
        }
    }

    /** {@code processor_count}. */
    public static final class ProcessorCount extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return (long) Runtime.getRuntime().availableProcessors();
        }
    }

    /** {@code is_parallel}. */
    public static final class IsParallel extends BooleanNode {
        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            return RunContext.get(this).threads().isParallel();
        }
    }

    /** {@code futex_wait}. */
    public static final class Wait extends OutOfLineNode {
        /** Falling asleep and being woken takes some microseconds, and many a wait is shorter. */
        private static final int SPINS = 200;

        @Override
        protected Object run(Arguments arguments) {
            Struct futex = (Struct) arguments.object(0);
            long expected = arguments.integer(1);
            long nanos = arguments.integer(2) < 0 ? Long.MAX_VALUE : arguments.integer(2);
            RunContext context = arguments.context();
            for (int spins = 0; spins < SPINS && futex.getVolatile(0) == expected; spins++) {
                Thread.onSpinWait();
            }
            boolean woken = true;
            if (futex.getVolatile(0) == expected) {
                if (nanos == Long.MAX_VALUE
                        && !context.env().isCreateThreadAllowed()
                        && !context.limits().timeout().isSet()) {
                    throw Panic.at(this, "deadlock: this thread waits for another, and there can be none");
                }
                context.streams().flush();
                woken = context.waitQueues().await(this, futex, () -> futex.getVolatile(0) == expected, nanos);
            }
            // The thread that was waited for may have ended at a limit.
            ThreadState.get(this).hostEntry().requireRunning();
            return Values.of(woken);
        }
    }

    /** {@code futex_wake_one}. */
    public static final class WakeOne extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            arguments.context().waitQueues().wakeOne(arguments.object(0));
            return Values.UNIT;
        }
    }

    /** {@code futex_wake_all}. */
    public static final class WakeAll extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            arguments.context().waitQueues().wakeAll(arguments.object(0));
            return Values.UNIT;
        }
    }

    /** {@code stream_lock}. */
    public static final class LockStream extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            ThreadState thread = ThreadState.get(this);
            arguments
                    .context()
                    .streams()
                    .lock((int) arguments.integer(0))
                    .acquire(this, thread.identity().number(), Long.MAX_VALUE);
            thread.hostEntry().requireRunning();
            return Values.UNIT;
        }
    }

    /** {@code stream_unlock}. */
    public static final class UnlockStream extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            arguments
                    .context()
                    .streams()
                    .lock((int) arguments.integer(0))
                    .release(ThreadState.get(this).identity().number());
            return Values.UNIT;
        }
    }
}

package org.rustlike.nodes.intrinsics;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.BooleanNode;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.OutOfLineNode;
import org.rustlike.runtime.context.PanicState;
import org.rustlike.runtime.context.StaticTable;
import org.rustlike.runtime.context.ThreadState;
import org.rustlike.runtime.error.Panic;
import org.rustlike.runtime.error.Site;
import org.rustlike.runtime.function.FnPointer;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Values;

/** The intrinsics that start a panic, catch it, and look into it. */
public final class PanicNodes {
    private PanicNodes() {}

    /** {@code panic} and {@code panic_formatted}. */
    public static final class Raise extends OutOfLineNode {
        private final boolean formatted;

        public Raise(boolean formatted) {
            this.formatted = formatted;
        }

        @Override
        protected Object run(Arguments arguments) {
            throw Panic.with(
                    this,
                    arguments.text(0),
                    formatted ? new Panic.Payload.Formatted() : new Panic.Payload.Literal(arguments.slice(0)));
        }
    }

    /** {@code panic_with}. */
    public static final class RaiseWith extends OutOfLineNode {
        private final StaticTable program;

        public RaiseWith(StaticTable program) {
            this.program = program;
        }

        @Override
        protected Object run(Arguments arguments) {
            Panic panic = Panic.with(this, arguments.text(0), new Panic.Payload.Boxed(arguments.object(1), program));
            if (arguments.integer(2) != 0) {
                panic.markAnnounced();
            }
            throw panic;
        }
    }

    /** {@code panicking}. */
    public static final class Panicking extends BooleanNode {
        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            return ThreadState.get(this).panics().isPanicking();
        }
    }

    /** {@code panics}. Limits, undefined behaviour and the host's exceptions are no panics, and pass. */
    public static final class Catch extends BooleanNode {
        @Child
        private ExprNode body;

        public Catch(ExprNode body) {
            this.body = body;
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            PanicState panics = ThreadState.get(this).panics();
            panics.enterCatching();
            try {
                body.execute(frame);
                return false;
            } catch (Panic panic) {
                CompilerDirectives.transferToInterpreter();
                panics.caught(panic);
                return true;
            } finally {
                panics.leaveCatching();
            }
        }
    }

    /** {@code panic_kind}. Each program numbers types in its own way, so a box from another is of no use. */
    public static final class PayloadKind extends OutOfLineNode {
        private final StaticTable program;

        public PayloadKind(StaticTable program) {
            this.program = program;
        }

        @Override
        protected Object run(Arguments arguments) {
            return switch (ThreadState.get(this).panics().current().payload()) {
                case Panic.Payload.Literal literal -> 0L;
                case Panic.Payload.Formatted formatted -> 1L;
                case Panic.Payload.Boxed boxed -> boxed.program().equals(program) ? 2L : 1L;
            };
        }
    }

    /** {@code panic_message}. */
    public static final class Message extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            Panic panic = ThreadState.get(this).panics().takeCurrent();
            return panic.payload() instanceof Panic.Payload.Literal literal
                    ? literal.text()
                    : Slice.ofText(panic.message());
        }
    }

    /** {@code panic_box}. */
    public static final class BoxedPayload extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return ((Panic.Payload.Boxed)
                            ThreadState.get(this).panics().takeCurrent().payload())
                    .box();
        }
    }

    /** {@code set_panic_hook}. */
    public static final class SetHook extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            arguments
                    .context()
                    .setPanicHook(arguments.integer(1) == 0 ? null : ((FnPointer) arguments.object(0)).routine());
            return Values.UNIT;
        }
    }

    /** {@code panic_place} and {@code caller_place}. */
    public static final class Place extends OutOfLineNode {
        private final boolean ofPanic;

        public Place(boolean ofPanic) {
            this.ofPanic = ofPanic;
        }

        @Override
        protected Object run(Arguments arguments) {
            ThreadState thread = ThreadState.get(this);
            Site site = ofPanic ? thread.panics().current().site() : Site.blamed(this);
            thread.setLastText(site == null ? "<unknown>" : site.source().getName());
            return site == null ? 0L : (long) site.line() << Integer.SIZE | site.column();
        }
    }

    /** {@code place_file}. Locations share the text, since no limit counts it. */
    public static final class PlaceFile extends OutOfLineNode {
        private volatile @Nullable Slice latest;

        @Override
        protected Object run(Arguments arguments) {
            String name = ThreadState.get(this).lastText();
            Slice text = latest;
            if (text == null || !text.text().equals(name)) {
                text = Slice.ofText(name);
                latest = text;
            }
            return text;
        }
    }
}

package org.rustlike.runtime.error;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.value.Slice;

/** A panic. It unwinds, dropping what each scope holds. */
@SuppressWarnings("serial") // Truffle's exceptions refuse to be serialised.
public final class Panic extends AbstractTruffleException {
    private static final int TRACE_LIMIT = 200;

    /** What {@code catch_unwind} gives for a panic. */
    public sealed interface Payload {
        /** The message, as a {@code &'static str}. */
        record Literal(Slice text) implements Payload {}

        /** The message, as a {@code String}. */
        record Formatted() implements Payload {}

        /** A {@code Box<dyn Any + Send>}, which only the code of {@code program} can open. */
        record Boxed(Object box, Object program) implements Payload {}
    }

    private final @Nullable Site site;
    private final Payload payload;
    private boolean announced;

    private Panic(String message, Payload payload, Node node) {
        super(message, null, TRACE_LIMIT, node);
        this.payload = payload;
        site = Site.blamed(node);
    }

    /** Compiled code leaves for the interpreter here, so a check costs it one branch and no more graph. */
    public static Panic at(Node node, String message) {
        CompilerDirectives.transferToInterpreter();
        StackRoom.require();
        return new Panic(message, new Payload.Literal(Slice.ofText(message)), node);
    }

    @TruffleBoundary
    public static Panic with(Node node, String message, Payload payload) {
        StackRoom.require();
        return new Panic(message, payload, node);
    }

    public static Panic outOfBounds(Node node, long length, long index) {
        CompilerDirectives.transferToInterpreter();
        StackRoom.require();
        return new Panic(
                "index out of bounds: the len is " + length + " but the index is " + Long.toUnsignedString(index),
                new Payload.Formatted(),
                node);
    }

    public Payload payload() {
        return payload;
    }

    public @Nullable Site site() {
        return site;
    }

    /** Whether the hook has run, or the message has been printed in its place, or neither is wanted. */
    public boolean isAnnounced() {
        return announced;
    }

    public void markAnnounced() {
        announced = true;
    }

    public String message() {
        return Objects.requireNonNull(getMessage());
    }

    /** What Rust writes to standard error. */
    @TruffleBoundary
    public String report(String thread) {
        return "\nthread '" + thread + "' panicked" + (site == null ? "" : " at " + site) + ":\n" + message() + "\n";
    }

    @Override
    public @Nullable SourceSection getEncapsulatingSourceSection() {
        return site == null ? null : site.section();
    }
}

package org.rustlike.runtime.error;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A panic. It unwinds, dropping what each scope holds. */
@SuppressWarnings("serial") // Truffle's exceptions refuse to be serialised.
public final class Panic extends AbstractTruffleException {
    private static final int TRACE_LIMIT = 200;

    private final @Nullable Site site;

    private Panic(String message, Node node) {
        super(message, null, TRACE_LIMIT, node);
        site = Site.running(node);
    }

    /** Compiled code leaves for the interpreter here, so a check costs it one branch and no more graph. */
    public static Panic at(Node node, String message) {
        CompilerDirectives.transferToInterpreter();
        StackRoom.require();
        return new Panic(message, node);
    }

    public static Panic outOfBounds(Node node, long length, long index) {
        CompilerDirectives.transferToInterpreter();
        StackRoom.require();
        return new Panic(
                "index out of bounds: the len is " + length + " but the index is " + Long.toUnsignedString(index),
                node);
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

package org.rustlike.nodes.core;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.context.ThreadState;
import org.rustlike.runtime.error.Site;
import org.rustlike.runtime.error.Stop;

/** The root of one lowered function. Library code and drop glue have no site, which keeps them out of traces. */
public final class FunctionRootNode extends RootNode implements Site.Function {
    /** With assertions on, Truffle refuses to read a slot that was never written, as we do with empty ones. */
    private static final boolean SLOTS_ARE_CHECKED = Truffle.getRuntime()
            .createVirtualFrame(new Object[0], new FrameDescriptor())
            .getClass()
            .desiredAssertionStatus();

    private final String name;
    private final @Nullable Site site;
    private final Slots slots;
    private boolean tracksCaller;

    @Child
    private ExprNode body;

    public FunctionRootNode(
            TruffleLanguage<?> language,
            FrameDescriptor descriptor,
            Slots slots,
            String name,
            @Nullable Site site,
            ExprNode body) {
        super(language, descriptor);
        this.name = name;
        this.site = site;
        this.slots = slots;
        this.body = body;
    }

    @Override
    public @Nullable Object execute(VirtualFrame frame) {
        prepare(frame);
        try {
            return body.execute(frame);
        } catch (StackOverflowError overflow) {
            CompilerDirectives.transferToInterpreter();
            ThreadState.get(this).overflow().leave(this);
            throw overflow;
        } catch (NullPointerException
                | ClassCastException
                | IndexOutOfBoundsException
                | NegativeArraySizeException
                | AssertionError failure) {
            CompilerDirectives.transferToInterpreter();
            // Safe code trusts its values, so this is how it meets one that unsafe code has spoilt.
            if (RunContext.get(this).allocations().hasRunUnchecked()) {
                throw Stop.undefined("a value is used that is uninitialised, dropped or invalid for its type", body);
            }
            throw failure;
        }
    }

    public void prepare(VirtualFrame frame) {
        if (SLOTS_ARE_CHECKED) {
            slots.clear(frame);
        }
    }

    /** Marks the function, before its first call, as {@code #[track_caller]} does. */
    public void trackCaller() {
        tracksCaller = true;
    }

    @Override
    public boolean tracksCaller() {
        return tracksCaller;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public boolean isInternal() {
        return site == null;
    }

    @Override
    protected boolean isInstrumentable() {
        return site != null;
    }

    @Override
    public @Nullable SourceSection getSourceSection() {
        return site == null ? null : site.section();
    }

    @Override
    public String toString() {
        return name;
    }
}

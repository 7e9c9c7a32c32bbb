package org.rustlike.nodes.core;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.interop.NodeLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.error.Site;
import org.rustlike.runtime.interop.debug.DebugInfo;
import org.rustlike.runtime.interop.debug.LocalScope;
import org.rustlike.runtime.value.Values;

/** A node that runs in a frame. Its parent calls the {@code execute} method that fits the static type. */
@GenerateWrapper
@ExportLibrary(NodeLibrary.class)
public abstract class ExprNode extends Node implements InstrumentableNode, Site.Holder {
    private @Nullable Site site;
    private @Nullable Site statement;
    private @Nullable DebugInfo pause;
    private boolean functionBody;

    public abstract @Nullable Object execute(VirtualFrame frame);

    public long executeLong(VirtualFrame frame) {
        return (long) Values.present(execute(frame));
    }

    public double executeDouble(VirtualFrame frame) {
        return (double) Values.present(execute(frame));
    }

    public boolean executeBoolean(VirtualFrame frame) {
        return executeLong(frame) != 0;
    }

    /** Runs the node for its effect. The result is a jump that has yet to reach its target; see {@link Jump}. */
    public @Nullable Jump executeStatement(VirtualFrame frame) {
        execute(frame);
        return null;
    }

    /** Most operands are variables or constants, and testing for those is quicker than a virtual call. */
    public static long longOf(ExprNode node, VirtualFrame frame) {
        if (CompilerDirectives.inInterpreter()) {
            if (node instanceof SlotNodes.ReadLong read) {
                return read.executeLong(frame);
            }
            if (node instanceof ConstantNodes.OfLong constant) {
                return constant.value();
            }
        }
        return node.executeLong(frame);
    }

    public static double doubleOf(ExprNode node, VirtualFrame frame) {
        return CompilerDirectives.inInterpreter() && node instanceof SlotNodes.ReadDouble read
                ? read.executeDouble(frame)
                : node.executeDouble(frame);
    }

    /** The value of a node whose type has no null. */
    public static Object objectOf(ExprNode node, VirtualFrame frame) {
        return Values.present(
                CompilerDirectives.inInterpreter() && node instanceof SlotNodes.ReadObject read
                        ? read.execute(frame)
                        : node.execute(frame));
    }

    /** What {@code --print-nodes} shows after the node's name. */
    public String detail() {
        return "";
    }

    /** Sets the place that a panic in this node names, unless it has a more exact one. */
    public final ExprNode at(@Nullable Site place) {
        if (site == null) {
            site = place;
        }
        return this;
    }

    /** Makes this node one of the user's statements, where a debugger can stop. */
    public final ExprNode asStatement(Site place, @Nullable DebugInfo variables) {
        pause = variables;
        statement = place;
        return this;
    }

    public final ExprNode asFunctionBody(Site place) {
        functionBody = true;
        return at(place);
    }

    /** Whether the node has a place or a tag, which would be lost if it were merged into another. */
    public final boolean isMarked() {
        return site != null || statement != null;
    }

    @Override
    public final @Nullable Site site() {
        return site != null ? site : statement;
    }

    @Override
    public final @Nullable SourceSection getSourceSection() {
        Site shown = statement != null ? statement : site;
        return shown == null ? null : shown.section();
    }

    @Override
    public final boolean isInstrumentable() {
        return statement != null || functionBody;
    }

    @Override
    public final boolean hasTag(Class<? extends Tag> tag) {
        if (tag == StandardTags.StatementTag.class) {
            return statement != null;
        }
        return functionBody && (tag == StandardTags.RootTag.class || tag == StandardTags.RootBodyTag.class);
    }

    @Override
    public final WrapperNode createWrapper(ProbeNode probe) {
        return new ExprNodeWrapper(this, probe);
    }

    /** What a debugger can do at the statement around {@code node}; null if there is none. */
    public static @Nullable DebugInfo pauseAround(@Nullable Node node) {
        for (Node at = node; at != null; at = at.getParent()) {
            if (at instanceof ExprNode expression && expression.pause != null) {
                return expression.pause;
            }
        }
        return null;
    }

    @ExportMessage
    final boolean hasScope(@Nullable Frame frame) {
        return pause != null;
    }

    @ExportMessage
    final Object getScope(@Nullable Frame frame, boolean nodeEnter) throws UnsupportedMessageException {
        if (pause == null) {
            throw UnsupportedMessageException.create();
        }
        return new LocalScope(pause, frame == null ? null : frame.materialize(), this);
    }

    /** A value does not know its type, so a tool could make nothing of it. */
    @GenerateWrapper.OutgoingConverter
    final @Nullable Object hideResult(@Nullable Object result) {
        return null;
    }

    /** Evaluates operands in order into a new array, after {@code reserved} places that are left empty. */
    @ExplodeLoop
    protected static Object[] evaluate(VirtualFrame frame, ExprNode[] arguments, int reserved) {
        Object[] values = new Object[reserved + arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            values[reserved + i] = objectOf(arguments[i], frame);
        }
        return values;
    }
}

package org.rustlike.lowering.body;

import com.oracle.truffle.api.nodes.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.OperationNodes;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.value.Slice;
import org.rustlike.source.Span;
import org.rustlike.types.Ty;

/** Tells {@code HeapTrace} who holds each object. These nodes exist only in code that is lowered for it. */
final class HeapTracing {
    /** The owner of a value that no variable holds. */
    static final String TEMPORARY = "(temporary)";

    private HeapTracing() {}

    /** Wraps the node of a value, so that the trace learns that {@code owner} now holds the heap objects in it. */
    static ExprNode hold(BodyLowering code, ExprNode value, Ty generic, String owner, Span span, boolean moves) {
        Layout layout = code.layout(generic);
        if (!layout.needsDrop() || !code.lowering.layouts().isSized(layout.ty)) {
            return value;
        }
        TypeView view = code.lowering.view(layout.ty);
        return new OperationNodes.OutOfLine("hold", new ExprNode[] {value}, arguments -> {
                    visit(view, arguments.object(0), owner, moves, arguments.node());
                    return arguments.object(0);
                })
                .at(code.site(span));
    }

    /** Finds the heap objects that a value holds in its own fields, not those inside other heap objects. */
    private static void visit(TypeView type, @Nullable Object value, String owner, boolean moves, Node node) {
        if (value == null) {
            return;
        }
        if (type.isHeapObject()) {
            Object memory = type.memory(value);
            if (memory != null) {
                RunContext.get(node).heapTrace().hold(memory, type.name(), owner, moves, node);
            }
        } else if (type.category() == TypeView.Category.ARRAY) {
            Slice elements = type.elements(value);
            for (int i = 0; i < elements.length(); i++) {
                visit(
                        type.target(),
                        type.element(elements, i),
                        owner.endsWith(")") ? owner : owner + "[" + i + "]",
                        moves,
                        node);
            }
        } else if (type.category().hasFields()) {
            int variant = type.variant(value);
            List<String> names = type.fieldNames(variant);
            for (int i = 0; i < names.size(); i++) {
                String inner = type.category() == TypeView.Category.OPTION || owner.endsWith(")")
                        ? owner
                        : owner + "." + names.get(i);
                visit(type.fieldType(variant, i), type.field(value, variant, i), inner, moves, node);
            }
        }
    }
}

package org.rustlike.lowering;

import org.rustlike.types.Ty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Span;
import org.rustlike.nodes.ExprNode;
import org.rustlike.nodes.OperationNodes;
import org.rustlike.runtime.RunContext;
import org.rustlike.runtime.TypeView;
import com.oracle.truffle.api.nodes.Node;

/** The nodes that feed {@link HeapTrace}. They exist only in code that is lowered for it. */
final class Tracing {
    /** The owner of a value that no variable holds. */
    static final String TEMPORARY = "(temporary)";

    private Tracing() {}

    /** Gives a new box, pointer or buffer, and notes it. */
    static ExprNode acquire(ExprNode pointer) {
        return new OperationNodes.OutOfLine("acquire", new ExprNode[] {pointer}, arguments -> {
            arguments.context().heapTrace().allocate(arguments.object(0));
            return arguments.object(0);
        });
    }

    /** Gives a box, pointer or buffer, and notes that its memory is released. */
    static ExprNode release(ExprNode pointer) {
        return new OperationNodes.OutOfLine("release", new ExprNode[] {pointer}, arguments -> {
            arguments.context().heapTrace().free(arguments.object(0), arguments.node());
            return arguments.object(0);
        });
    }

    /** Gives a value, and notes that {@code owner} now holds the heap objects in it. */
    static ExprNode hold(Activation code, ExprNode value, Ty generic, String owner, Span span, boolean moves) {
        Layout layout = code.layout(generic);
        if (!layout.needsDrop() || !code.lowering.layouts().isSized(layout.ty)) {
            return value;
        }
        TypeView view = code.lowering.view(layout.ty);
        return new OperationNodes.OutOfLine("hold", new ExprNode[] {value}, arguments -> {
            visit(view, arguments.object(0), owner, moves, arguments.node());
            return arguments.object(0);
        }).at(code.site(span));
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
            for (int i = 0; i < type.length(value); i++) {
                visit(type.target(), type.element(value, i), owner + "[" + i + "]", moves, node);
            }
        } else if (type.hasFields()) {
            int variant = type.variant(value);
            List<String> names = type.fieldNames(variant);
            for (int i = 0; i < names.size(); i++) {
                String inner = type.category() == TypeView.Category.OPTION || owner.endsWith(")") ? owner : owner + "." + names.get(i);
                visit(type.fieldType(variant, i), type.field(value, variant, i), inner, moves, node);
            }
        }
    }
}

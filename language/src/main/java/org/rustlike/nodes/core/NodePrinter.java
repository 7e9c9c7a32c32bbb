package org.rustlike.nodes.core;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.rustlike.runtime.error.Site;
import org.rustlike.runtime.function.LazyCallNode;
import org.rustlike.runtime.function.Routine;

/** Shows a function's nodes as an indented tree, with the source lines that they came from. */
public final class NodePrinter {
    private final StringBuilder text = new StringBuilder();
    private int lastLine;

    private NodePrinter() {}

    /** Prints those routines that are the user's, and the user's that they call directly or through each other. */
    public static void printReachable(List<Routine> starts, Consumer<String> out) {
        Set<Routine> seen = new LinkedHashSet<>(starts);
        Deque<Routine> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            RootNode root = waiting.remove().target().getRootNode();
            if (!root.isInternal()) {
                out.accept(print(root) + "\n");
                callees(root).stream().filter(seen::add).forEach(waiting::add);
            }
        }
    }

    private static String print(RootNode root) {
        NodePrinter printer = new NodePrinter();
        printer.text.append("fn ").append(root.getName()).append('\n');
        printer.printChildren(root, 1);
        return printer.text.toString();
    }

    /** The routines that a function calls directly. */
    private static List<Routine> callees(RootNode root) {
        List<Routine> found = new ArrayList<>();
        root.accept(node -> {
            if (node instanceof LazyCallNode link) {
                found.add(link.routine());
            }
            return true;
        });
        return found;
    }

    private void printChildren(Node parent, int depth) {
        for (Node child : parent.getChildren()) {
            if (child instanceof ExprNode node) {
                printNode(node, depth);
                printChildren(node, depth + 1);
            } else {
                printChildren(child, depth);
            }
        }
    }

    private void printNode(ExprNode node, int depth) {
        String name = node.getClass().getName();
        name = name.substring(name.lastIndexOf('.') + 1).replace("Nodes$", ".").replaceFirst("Node$", "");
        text.append("  ".repeat(depth)).append((name + " " + node.detail()).strip());
        Site site = node.site();
        int line = site == null ? lastLine : site.source().getLineNumber(site.start());
        if (site != null && line != lastLine) {
            text.append("    // ")
                    .append(line)
                    .append(": ")
                    .append(site.source().getCharacters(line).toString().strip());
            lastLine = line;
        }
        text.append('\n');
    }
}

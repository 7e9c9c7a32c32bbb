package org.rustlike.syntax.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks types as they are written. */
public final class TypeExprs {
    private TypeExprs() {}

    /** Visits a type and all types inside it, outermost first. */
    public static void visit(@Nullable TypeExpr type, Consumer<TypeExpr> action) {
        if (type == null) {
            return;
        }
        action.accept(type);
        switch (type) {
            case TypeExpr.Named named -> visit(named.path(), action);
            case TypeExpr.Ref ref -> visit(ref.target(), action);
            case TypeExpr.Pointer pointer -> visit(pointer.target(), action);
            case TypeExpr.Tuple tuple -> tuple.elements().forEach(element -> visit(element, action));
            case TypeExpr.Array array -> visit(array.element(), action);
            case TypeExpr.Slice slice -> visit(slice.element(), action);
            case TypeExpr.FnPointer pointer -> {
                pointer.params().forEach(param -> visit(param, action));
                visit(pointer.result(), action);
            }
            case TypeExpr.Impl impl -> visit(impl.bounds(), action);
            case TypeExpr.Dyn dyn -> visit(dyn.bounds(), action);
            default -> {}
        }
    }

    /** Whether the positional arguments of a bound mention {@code base::name}, which would define that by itself. */
    public static boolean mentions(Path bound, String base, String name) {
        List<TypeExpr> found = new ArrayList<>();
        GenericArgs args = bound.last().args();
        for (GenericArgs.Arg arg : args == null ? List.<GenericArgs.Arg>of() : args.args()) {
            if (arg instanceof GenericArgs.TypeArg argument) {
                visit(argument.type(), found::add);
            }
        }
        return found.stream()
                .anyMatch(type -> type instanceof TypeExpr.Named named
                        && named.path().toString().equals(base + "::" + name));
    }

    private static void visit(List<TypeBound> bounds, Consumer<TypeExpr> action) {
        for (TypeBound bound : bounds) {
            if (bound instanceof TypeBound.Trait trait) {
                visit(trait.path(), action);
            }
        }
    }

    private static void visit(Path path, Consumer<TypeExpr> action) {
        if (path.qualifier() != null) {
            visit(path.qualifier().type(), action);
        }
        for (Path.Segment segment : path.segments()) {
            GenericArgs args = segment.args();
            if (args == null) {
                continue;
            }
            for (GenericArgs.Arg arg : args.args()) {
                if (arg instanceof GenericArgs.TypeArg argument) {
                    visit(argument.type(), action);
                }
            }
            for (GenericArgs.Constraint constraint : args.constraints()) {
                visit(constraint.type(), action);
                visit(constraint.bounds(), action);
            }
        }
    }
}

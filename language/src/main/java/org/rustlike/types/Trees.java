package org.rustlike.types;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Questions about finished typed trees. */
public final class Trees {
    private Trees() {}

    /** Visits every expression and place, outermost first; not the bodies of closures. */
    public static void visit(TExpr root, Consumer<TExpr> action) {
        new TreeRewriter() {
            @Override
            public TExpr expr(TExpr expr) {
                if (!(expr instanceof Place)) {
                    action.accept(expr);
                }
                return super.expr(expr);
            }

            @Override
            protected Place place(Place place) {
                action.accept(place);
                return super.place(place);
            }
        }.expr(root);
    }

    /** A body and those of all closures inside it. */
    public static List<Body> withClosures(Body body) {
        List<Body> bodies = new ArrayList<>(List.of(body));
        for (int i = 0; i < bodies.size(); i++) {
            visit(bodies.get(i).value(), expr -> {
                if (expr instanceof TExpr.Aggregate && expr.ty() instanceof Ty.Closure closure) {
                    bodies.add(closure.def().body());
                }
            });
        }
        return bodies;
    }

    /** The place that this one is a part of; null for a variable, temporary or static. */
    public static @Nullable Place base(Place place) {
        return switch (place) {
            case Place.Field field -> field.base();
            case Place.Deref deref -> deref.base();
            case Place.Index index -> index.base();
            case Place.Overloaded overloaded -> overloaded.base();
            default -> null;
        };
    }

    public static Place root(Place place) {
        Place base = base(place);
        return base == null ? place : root(base);
    }

    /** The name of a field: a struct's own, or else its number. */
    public static String fieldName(Ty holder, int index) {
        return holder instanceof Ty.Adt adt
                ? adt.def().variants().getFirst().fields().get(index).name()
                : Integer.toString(index);
    }
}

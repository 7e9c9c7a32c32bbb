package org.rustlike.lowering.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.rustlike.source.Span;
import org.rustlike.types.Body;
import org.rustlike.types.Local;
import org.rustlike.types.Place;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;

/**
 * Makes up a function body that only passes its parameters on. A constructor or an intrinsic needs one when it is used
 * as a {@code fn} pointer, and a closure when the host calls it.
 */
public final class Forwarders {
    private Forwarders() {}

    public static Body calling(Ty.FnItem item, Ty.FnPtr signature) {
        return body(item, signature, UnaryOperator.identity());
    }

    /** Calls a method of the {@code Fn} traits, with all parameters but the first in a tuple. */
    public static Body tupling(Ty.FnItem item, Ty.FnPtr signature) {
        return body(
                item,
                signature,
                all -> List.of(
                        all.getFirst(),
                        new TExpr.Aggregate(item.args().get(1), item.def().span(), all.subList(1, all.size()))));
    }

    private static Body body(Ty.FnItem item, Ty.FnPtr signature, UnaryOperator<List<TExpr>> arrange) {
        Span span = item.def().span();
        List<Local> parameters = new ArrayList<>();
        List<TExpr> arguments = new ArrayList<>();
        for (Ty type : signature.params()) {
            parameters.add(Local.temporary(span, type));
            arguments.add(new TExpr.Read(type, span, new Place.Variable(type, span, parameters.getLast()), true));
        }
        TExpr call =
                new TExpr.Call(signature.result(), span, new TExpr.FnRef(item, span), arrange.apply(arguments), span);
        return new Body(
                item.def().name(),
                span,
                parameters,
                signature.result(),
                new TExpr.Block(signature.result(), span, parameters, List.of(), call, span));
    }
}

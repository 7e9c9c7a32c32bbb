package org.rustlike.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.rustlike.source.Span;
import org.rustlike.types.Body;
import org.rustlike.types.Local;
import org.rustlike.types.Place;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;

/** Bodies that only pass their parameters on, for what must be a routine but has no body of its own. */
final class Forwarders {
    private Forwarders() {}

    static Body calling(Ty.FnItem item, Ty.FnPtr signature) {
        return body(item, signature, UnaryOperator.identity());
    }

    /** Calls a method of the {@code Fn} traits, with all parameters but the first in a tuple. */
    static Body tupling(Ty.FnItem item, Ty.FnPtr signature) {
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

package org.rustlike.ownership;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.ownership.regions.OutlivesGraph;
import org.rustlike.source.Span;

/**
 * Explains a conflict: where the value was borrowed, what conflicts with that, and why the borrow still lasts.
 *
 * @param escape why the loan outlives the body, if it does
 * @param laterUse otherwise, the step that keeps it alive
 */
record LoanErrors(
        Loan loan,
        Step access,
        OutlivesGraph.@Nullable Reason escape,
        @Nullable Step laterUse,
        boolean forEver) {
    Diagnostic explain() {
        String name = access.place().name();
        if (loan.kind == Loan.Kind.GUARD) {
            return Diagnostic.error(
                    "E0510", "a guard cannot change " + name + ", which its `match` is looking at", access.span);
        }
        if (access.action == Step.Action.END && loan.location.passes(0, Location.Kind.MUTABLE)) {
            return withCause(Diagnostic.error(
                            "E0713",
                            "this borrow may still be in use when the destructor of " + name + " runs",
                            loan.start.span)
                    .label(access.span, name + " is dropped here"));
        }
        if (access.action == Step.Action.END) {
            return outlived();
        }
        Diagnostic error =
                switch (access.action) {
                    case MOVE ->
                        Diagnostic.error("E0505", "cannot move out of " + name + " while it is borrowed", access.span)
                                .label("moved here");
                    case ASSIGN ->
                        Diagnostic.error("E0506", "cannot assign to " + name + " while it is borrowed", access.span)
                                .label("assigned here");
                    case COPY, INSPECT ->
                        Diagnostic.error("E0503", "cannot use " + name + " while it is mutably borrowed", access.span)
                                .label("used here");
                    default -> secondBorrow(Objects.requireNonNull(access.loan));
                };
        String kind = loan.isMutable() ? "mutably borrowed" : "borrowed";
        error.label(
                loan.start.span,
                loan.start.id >= access.id
                        ? kind + " here, in an earlier turn of the loop"
                        : loan.capturedAt != null ? kind + " by this closure" : "first " + kind + " here");
        return withCause(error).help("finish with the first borrow before this point, or work on a copy or clone");
    }

    private Diagnostic secondBorrow(Loan second) {
        String name = second.location.name();
        if (second.kind == Loan.Kind.UNIQUE || loan.kind == Loan.Kind.UNIQUE) {
            String code = second.kind == loan.kind ? "E0524" : second.kind == Loan.Kind.UNIQUE ? "E0500" : "E0501";
            return Diagnostic.error(
                            code, "a closure needs " + name + " to itself, but it is borrowed twice", access.span)
                    .label("borrowed again here");
        }
        if (second.isMutable() && loan.isMutable()) {
            return Diagnostic.error("E0499", "cannot borrow " + name + " as mutable twice at a time", access.span)
                    .label("mutably borrowed again here");
        }
        return Diagnostic.error(
                        "E0502",
                        "cannot borrow " + name
                                + (second.isMutable()
                                        ? " as mutable while it is borrowed for reading"
                                        : " for reading while it is mutably borrowed"),
                        access.span)
                .label(second.isMutable() ? "mutably borrowed here" : "borrowed here");
    }

    private Diagnostic outlived() {
        Span borrow = loan.start.span;
        boolean temporary = loan.location.text() == null;
        String name = temporary ? "a temporary value" : loan.location.name();
        if (escape != null
                && loan.capturedAt != null
                && (escape.origin() == OutlivesGraph.Origin.RETURN
                        || escape.origin() == OutlivesGraph.Origin.BOUND
                        || (escape.origin() == OutlivesGraph.Origin.ARGUMENT && !forEver))) {
            return Diagnostic.error(
                            "E0373",
                            "this closure may outlive the function, but it borrows " + name
                                    + ", which the function owns",
                            borrow)
                    .label(loan.capturedAt, name + " is borrowed here")
                    .help("write `move` before the closure, so that it owns " + name);
        }
        if (escape != null && escape.origin() == OutlivesGraph.Origin.RETURN) {
            Diagnostic error = Diagnostic.error(
                            "E0515",
                            "cannot return a value that refers to " + name + ", which ends with the function",
                            escape.span())
                    .label("this is returned");
            return (borrow.equals(escape.span()) ? error : error.label(borrow, name + " is borrowed here"))
                    .help("return an owned value instead");
        }
        if (temporary) {
            return withCause(Diagnostic.error(
                                    "E0716",
                                    "a temporary value is dropped while it is still borrowed",
                                    loan.location.slot().span)
                            .label("this makes a temporary")
                            .label(access.span, "it is dropped here"))
                    .help("keep it in a variable of its own, with `let`");
        }
        return withCause(Diagnostic.error(
                                "E0597",
                                name + " does not live long enough",
                                Objects.requireNonNullElse(loan.capturedAt, borrow))
                        .label("borrowed here")
                        .label(access.span, name + " is dropped here"))
                .help("declare it earlier, in a scope that outlasts the borrow, or move it instead");
    }

    private Diagnostic withCause(Diagnostic error) {
        if (escape != null) {
            return error.label(
                    escape.span(),
                    forEver
                            ? "this needs the borrow to last for `'static`"
                            : "this makes the borrow outlast the function");
        }
        if (laterUse == null) {
            return error;
        }
        return error.label(
                laterUse.span,
                laterUse.action == Step.Action.END
                        ? "the borrow may be used here, when "
                                + laterUse.place().name() + " is dropped"
                        : "the borrow is used later here");
    }
}

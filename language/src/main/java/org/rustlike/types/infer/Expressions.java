package org.rustlike.types.infer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.expand.Macros;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.resolve.names.PreludeMacros;
import org.rustlike.resolve.names.Resolver;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Literal;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.MacroCall;
import org.rustlike.syntax.tree.UnaryOp;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.traits.Unifier;

/** Checks an expression by its form: the simple forms here, the others in the class for their subject. */
final class Expressions {
    private final Inference inference;

    /** The types that casts suggest for the literals inside their operands, by the literal's value. */
    private final IdentityHashMap<Literal, Ty> suggested = new IdentityHashMap<>();

    Expressions(Inference inference) {
        this.inference = inference;
    }

    TExpr check(Expr expr, @Nullable Ty hint) {
        return switch (expr) {
            case Expr.Named named -> named(named);
            case Expr.MethodCall call -> inference.calls.method(call, hint);
            case Expr.Call call -> inference.calls.call(call, hint);
            case Expr.Lit literal -> literal(literal.value(), literal.span(), false, hint);
            case Expr.Field field -> inference.places.field(field);
            case Expr.Binary binary -> inference.operators.binary(binary);
            case Expr.Paren paren -> inference.check(paren.inner(), hint);
            case Expr.Tuple tuple -> tuple(tuple, hint);
            case Expr.Array array -> array(array, hint);
            case Expr.Repeat repeat -> repeat(repeat, hint);
            case Expr.Struct struct -> new StructLiterals(inference).check(struct, hint);
            case Expr.Unary unary ->
                unary.op() == UnaryOp.DEREF ? inference.places.deref(unary) : inference.operators.unary(unary, hint);
            case Expr.Ref ref -> reference(ref, hint);
            case Expr.Assign assign -> new Assignments(inference).assign(assign);
            case Expr.CompoundAssign assign -> inference.operators.compoundAssign(assign);
            case Expr.Cast cast -> new Casts(inference).check(cast);
            case Expr.Range range -> range(range, hint);
            case Expr.Index index -> inference.places.index(index);
            case Expr.Try attempt -> new QuestionMark(inference).check(attempt);
            case Expr.BlockExpr block ->
                block.label() == null
                        ? inference.statements.block(block.block(), hint)
                        : inference.control.labelled(block, hint);
            case Expr.ConstBlock block -> inference.bodies.inlineConstant(block, hint, inference);
            case Expr.UnsafeBlock block -> inference.safety.block(block, hint);
            case Expr.RawRef ref -> new RawPointers(inference).borrow(ref);
            case Expr.If branch -> inference.control.branch(branch, hint);
            case Expr.While loop -> inference.control.whileLoop(loop);
            case Expr.Loop loop -> inference.control.loop(loop, hint);
            case Expr.For loop -> inference.control.forLoop(loop);
            case Expr.Match match -> inference.control.match(match, hint);
            case Expr.Closure closure -> inference.closures.check(closure, hint);
            case Expr.Break jump -> inference.control.leave(jump);
            case Expr.Continue jump -> inference.control.repeat(jump);
            case Expr.Return jump -> inference.control.exit(jump);
            case Expr.Macro macro -> macro(macro, hint);
            case Expr.Let let ->
                inference.fail(Diagnostic.error(null, "`let` can stand only in a condition or a guard", let.span()));
            case Expr.Underscore underscore ->
                inference.fail(null, "`_` can stand only on the left of an assignment", underscore.span());
            case Expr.Error error -> inference.invalid(error.span());
        };
    }

    private TExpr named(Expr.Named named) {
        TExpr value = inference.paths.value(named.path(), Resolver.Wanted.VALUE);
        if (value instanceof Place.Static variable
                && variable.def().item().mutable()
                && inference.safety.isRead(named)) {
            inference.safety.require("using a `static mut`", named.span());
        }
        return value;
    }

    private TExpr macro(Expr.Macro macro, @Nullable Ty hint) {
        Expr expanded = Macros.expandFully(macro, inference.scope);
        if (!(expanded instanceof Expr.Macro(MacroCall call))) {
            return inference.check(expanded, hint);
        }
        String name =
                Objects.requireNonNull(Macros.resolve(call, inference.scope)).name();
        return name.equals(PreludeMacros.PRINT_VALUE)
                ? inference.script.print(call)
                : new Formatting(inference).arguments(call, name.equals("format_args_nl"));
    }

    void suggest(Expr.Lit literal, Ty ty) {
        suggested.put(literal.value(), ty);
    }

    TExpr literal(Literal literal, Span span, boolean negative, @Nullable Ty expected) {
        Ty hint = suggested.containsKey(literal) ? suggested.remove(literal) : expected;
        return switch (literal) {
            case Literal.Int number
            when number.suffix() != null && number.suffix().startsWith("f") ->
                literal(new Literal.Float(number.value().toString(), number.suffix()), span, negative, hint);
            case Literal.Int number -> {
                Ty ty = number.suffix() != null
                        ? Prim.named(number.suffix())
                        : hint instanceof Prim prim && prim.isInteger()
                                ? prim
                                : inference.fallback.number(Ty.Var.Sort.INTEGER, span);
                yield new TExpr.IntLiteral(ty, span, negative ? number.value().negate() : number.value());
            }
            case Literal.Float number -> {
                Ty ty = number.suffix() != null
                        ? Prim.named(number.suffix())
                        : hint instanceof Prim prim && prim.isFloat()
                                ? prim
                                : inference.fallback.number(Ty.Var.Sort.FLOAT, span);
                yield new TExpr.FloatLiteral(ty, span, negative ? "-" + number.digits() : number.digits());
            }
            case Literal.CStr text ->
                inference.calls.direct(
                        inference.context.inherent(LangItem.C_STR, "from_terminated"),
                        List.of(),
                        List.of(literal(new Literal.ByteStr(text.latin1() + "\0"), span, false, null)),
                        span);
            case Literal.BadSuffix suffix -> inference.invalid(span);
            case Literal.Bool truth -> integer(Prim.BOOL, span, truth.value() ? 1 : 0);
            case Literal.Char character -> integer(Prim.CHAR, span, character.codePoint());
            case Literal.Byte number -> integer(Prim.U8, span, number.value());
            case Literal.Str text -> text(text.value(), span);
            case Literal.ByteStr bytes ->
                new TExpr.BytesLiteral(
                        Types.ref(
                                new Ty.Array(Prim.U8, Ty.Const.of(bytes.latin1().length())), false),
                        span,
                        bytes.latin1());
        };
    }

    static TExpr integer(Prim ty, Span span, long value) {
        return new TExpr.IntLiteral(ty, span, BigInteger.valueOf(value));
    }

    static TExpr text(String value, Span span) {
        return new TExpr.StrLiteral(Types.ref(Prim.STR, false), span, value);
    }

    private TExpr tuple(Expr.Tuple tuple, @Nullable Ty hint) {
        List<Ty> hints =
                hint != null && inference.current(hint) instanceof Ty.Tuple expected ? expected.elements() : List.of();
        List<TExpr> elements = new ArrayList<>();
        for (Expr element : tuple.elements()) {
            Ty expected = elements.size() < hints.size() ? hints.get(elements.size()) : Unifier.fresh(element.span());
            elements.add(inference.checkAs(element, expected));
        }
        return new TExpr.Aggregate(new Ty.Tuple(elements.stream().map(TExpr::ty).toList()), tuple.span(), elements);
    }

    private static @Nullable Ty elementHint(@Nullable Ty hint) {
        return hint instanceof Ty.Array array
                ? array.element()
                : hint instanceof Ty.Slice slice ? slice.element() : null;
    }

    private TExpr array(Expr.Array array, @Nullable Ty hint) {
        Branches elements = new Branches(inference, elementHint(hint), "the elements of an array must have one type");
        Ty expected = elements.hint();
        for (Expr element : array.elements()) {
            TExpr checked = inference.check(element, expected);
            elements.add(checked);
            // Unlike a branch, an element is expected to be like the first, so that its parts can coerce.
            if (expected == null && Types.shallow(checked.ty()) != Prim.NEVER) {
                expected = checked.ty();
            }
        }
        Ty element = array.elements().isEmpty()
                ? Objects.requireNonNullElse(elementHint(hint), Unifier.fresh(array.span()))
                : elements.type();
        return new TExpr.Aggregate(
                new Ty.Array(element, Ty.Const.of(array.elements().size())), array.span(), elements.results());
    }

    private TExpr repeat(Expr.Repeat repeat, @Nullable Ty hint) {
        Ty element = Objects.requireNonNullElse(elementHint(hint), Unifier.fresh(repeat.span()));
        TExpr value = inference.checkAs(repeat.value(), element);
        Ty length = inference.lowering().constant(repeat.count(), Prim.USIZE);
        boolean copied = !(length instanceof Ty.Const count && count.value().compareTo(BigInteger.ONE) <= 0);
        if (copied && !(value instanceof TExpr.ConstRef) && !(repeat.value() instanceof Expr.ConstBlock)) {
            inference.require(LangItem.COPY, element, value.span());
        }
        return new TExpr.Repeat(new Ty.Array(element, length), repeat.span(), value);
    }

    private TExpr reference(Expr.Ref ref, @Nullable Ty hint) {
        TExpr operand = inference.check(ref.operand(), hint instanceof Ty.Ref expected ? expected.target() : null);
        return Inference.borrow(operand, ref.mutable(), ref.span());
    }

    private TExpr range(Expr.Range range, @Nullable Ty hint) {
        Expr from = range.from();
        Expr to = range.to();
        LangItem kind = from == null
                ? (to == null
                        ? LangItem.RANGE_FULL
                        : range.inclusive() ? LangItem.RANGE_TO_INCLUSIVE : LangItem.RANGE_TO)
                : to == null ? LangItem.RANGE_FROM : range.inclusive() ? LangItem.RANGE_INCLUSIVE : LangItem.RANGE;
        Ty bound = Unifier.fresh(range.span());
        Ty.Adt ty = kind == LangItem.RANGE_FULL ? inference.context.adt(kind) : inference.context.adt(kind, bound);
        if (hint instanceof Ty.Adt) {
            inference.solver.unify(ty, hint);
        }
        List<TExpr> ends = new ArrayList<>();
        if (from != null) {
            ends.add(inference.checkAs(from, bound));
        }
        if (to != null) {
            ends.add(inference.checkAs(to, bound));
        }
        if (kind != LangItem.RANGE_INCLUSIVE) {
            return construct(ty, 0, ends, range.span());
        }
        Def constructor = inference.context.inherent(kind, "new");
        return inference.calls.direct(constructor, List.of(), ends, range.span());
    }

    /** A variant with its fields in order. */
    static TExpr construct(Ty.Adt ty, int variant, List<TExpr> fields, Span span) {
        List<TExpr.FieldValue> values = new ArrayList<>();
        for (TExpr field : fields) {
            values.add(new TExpr.FieldValue(values.size(), field));
        }
        return new TExpr.Construct(ty, span, ty.def().variants().get(variant), values);
    }
}

package org.rustlike.types.eval;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;
import org.rustlike.types.Body;
import org.rustlike.types.Instance;
import org.rustlike.types.Label;
import org.rustlike.types.Local;
import org.rustlike.types.Pattern;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Trees;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/** Runs one call of a finished body before the program does. */
final class Evaluator {
    /** A {@code break} or {@code continue}, or without a label a {@code return}. */
    private static final class Jump extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient @Nullable Label label;
        final transient @Nullable ConstValue value;

        Jump(@Nullable Label label, @Nullable ConstValue value) {
            super(null, null, false, false);
            this.label = label;
            this.value = value;
        }
    }

    private static final int MAX_ELEMENTS = 1 << 20;

    private final Constants constants;
    private final List<Ty> args;
    private final Map<Local, ConstValue.Pointer> locals = new HashMap<>();

    Evaluator(Constants constants, List<Ty> args) {
        this.constants = constants;
        this.args = args;
    }

    ConstValue call(Body body, List<ConstValue> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            locals.put(body.params().get(i), ConstValue.Pointer.to(arguments.get(i)));
        }
        try {
            return value(body.value());
        } catch (Jump jump) {
            return Objects.requireNonNull(jump.value);
        }
    }

    private Ty concrete(Ty ty, Span span) {
        if (args.isEmpty() && Types.contains(ty, Ty.Param.class::isInstance)) {
            throw EvalFailure.unknown("generic parameters", span);
        }
        Ty instantiated = constants.instances().instantiate(ty, args);
        if (Types.hasError(instantiated)) {
            throw new EvalFailure(EvalFailure.Reason.REPORTED, "", span);
        }
        return instantiated;
    }

    private Prim prim(TExpr expr) {
        return (Prim) concrete(expr.ty(), expr.span());
    }

    ConstValue value(TExpr expr) {
        Span span = expr.span();
        return switch (expr) {
            case TExpr.IntLiteral literal -> new ConstValue.Int(literal.value());
            case TExpr.FloatLiteral literal ->
                new ConstValue.Real(
                        Types.shallow(expr.ty()) == Prim.F32
                                ? Float.parseFloat(literal.text())
                                : Double.parseDouble(literal.text()));
            case TExpr.StrLiteral literal -> new ConstValue.Text(literal.value());
            case TExpr.BytesLiteral literal -> bytes(literal.latin1().getBytes(StandardCharsets.ISO_8859_1));
            case TExpr.FnRef function -> new ConstValue.Function();
            case TExpr.ConstRef constant ->
                copy(
                        constants.valueOf(
                                constant.def(), Types.mapAll(constant.args(), arg -> concrete(arg, span)), span),
                        span);
            case TExpr.ConstParam param -> new ConstValue.Int(((Ty.Const) concrete(param.param(), span)).value());
            case TExpr.Read read -> copy(place(read.place()).target(), span);
            case TExpr.Borrow borrow ->
                borrow.place().ty() == Prim.STR ? place(borrow.place()).target() : place(borrow.place());
            case TExpr.Assign assign -> store(value(assign.value()), place(assign.place()));
            case TExpr.CompoundAssign assign -> {
                ConstValue right = value(assign.value());
                ConstValue.Pointer target = place(assign.place());
                yield store(
                        Arithmetic.binary(assign.operator(), prim(assign.place()), target.target(), right, span),
                        target);
            }
            case TExpr.Binary binary ->
                Arithmetic.binary(
                        binary.operator(), prim(binary.left()), value(binary.left()), value(binary.right()), span);
            case TExpr.Logical logical ->
                holds(logical.left()) == logical.and() ? value(logical.right()) : ConstValue.Int.of(!logical.and());
            case TExpr.Negate negate -> Arithmetic.negate(prim(expr), value(negate.operand()), span);
            case TExpr.Not not -> Arithmetic.not(prim(expr), value(not.operand()));
            case TExpr.Convert convert -> convert(convert);
            case TExpr.Call call -> call(call);
            case TExpr.Construct construct -> {
                List<ConstValue> fields =
                        new ArrayList<>(Collections.nCopies(construct.fields().size(), ConstValue.Compound.UNIT));
                Iterator<ConstValue> written = values(construct.fields().stream()
                                .map(TExpr.FieldValue::value)
                                .toList())
                        .iterator();
                construct.fields().forEach(field -> fields.set(field.index(), written.next()));
                yield new ConstValue.Compound(construct.variant().index(), fields);
            }
            case TExpr.Aggregate aggregate -> new ConstValue.Compound(0, values(aggregate.elements()));
            case TExpr.Repeat repeat -> {
                BigInteger length = ((Ty.Const) ((Ty.Array) concrete(expr.ty(), span)).length()).value();
                ConstValue element = value(repeat.element());
                if (length.multiply(BigInteger.valueOf(element.size())).compareTo(BigInteger.valueOf(MAX_ELEMENTS))
                        > 0) {
                    throw EvalFailure.unknown("an array this large", span);
                }
                constants.allocate(length.longValue() * element.size(), span);
                yield new ConstValue.Compound(0, Collections.nCopies(length.intValue(), element)).copy();
            }
            case TExpr.Block block -> {
                block.statements().forEach(this::value);
                yield value(block.value());
            }
            case TExpr.Let let -> let(let);
            case TExpr.If branch -> value(holds(branch.condition()) ? branch.then() : branch.otherwise());
            case TExpr.Match match -> match(match);
            case TExpr.Loop loop -> loop(loop);
            case TExpr.Labelled labelled ->
                Objects.requireNonNull(catching(labelled.label(), () -> value(labelled.body())));
            case TExpr.Break jump -> throw new Jump(jump.label(), value(jump.value()));
            case TExpr.Continue jump -> throw new Jump(jump.label(), null);
            case TExpr.Return jump -> throw new Jump(null, value(jump.value()));
            default -> throw EvalFailure.unknown("this expression", span);
        };
    }

    /** Leaves a value that is too large to work out here to the run, where the limits on memory hold. */
    private static void requireModest(long size, Span span) {
        if (size > 2L * MAX_ELEMENTS) {
            throw EvalFailure.unknown("a value this large", span);
        }
    }

    private ConstValue copy(ConstValue value, Span span) {
        constants.allocate(value.size(), span);
        return value.copy();
    }

    private static ConstValue bytes(byte[] bytes) {
        List<ConstValue> values = new ArrayList<>();
        for (byte value : bytes) {
            values.add(ConstValue.Int.of(value & 0xFF));
        }
        return ConstValue.Pointer.to(new ConstValue.Compound(0, values));
    }

    private List<ConstValue> values(List<TExpr> exprs) {
        List<ConstValue> values = new ArrayList<>();
        long size = 0;
        for (TExpr expr : exprs) {
            values.add(value(expr));
            size += values.getLast().size();
            requireModest(size, expr.span());
        }
        return values;
    }

    private static ConstValue store(ConstValue value, ConstValue.Pointer target) {
        target.set(value);
        return ConstValue.Compound.UNIT;
    }

    private boolean holds(TExpr condition) {
        return ((ConstValue.Int) value(condition)).value().signum() != 0;
    }

    private ConstValue.Pointer place(Place place) {
        Span span = place.span();
        return switch (place) {
            case Place.Variable variable ->
                locals.computeIfAbsent(variable.local(), local -> ConstValue.Pointer.to(ConstValue.Compound.UNIT));
            case Place.Temporary temporary -> declare(temporary.local(), value(temporary.value()));
            case Place.Field field
            when place(field.base()).target() instanceof ConstValue.Compound holder
                    && field.index() < holder.fields().size() -> new ConstValue.Pointer(holder.fields(), field.index());
            case Place.Deref deref -> through(place(deref.base()));
            case Place.Index index -> {
                List<ConstValue> elements =
                        ((ConstValue.Compound) place(index.base()).target()).fields();
                BigInteger position = ((ConstValue.Int) value(index.index())).value();
                if (position.compareTo(BigInteger.valueOf(elements.size())) >= 0) {
                    throw EvalFailure.panic(
                            "index out of bounds: the length is " + elements.size() + " but the index is " + position,
                            span);
                }
                yield new ConstValue.Pointer(elements, position.intValue());
            }
            default -> throw EvalFailure.unknown("reading a static", span);
        };
    }

    /** Text is its own reference. */
    private static ConstValue.Pointer through(ConstValue.Pointer reference) {
        return reference.target() instanceof ConstValue.Pointer target ? target : reference;
    }

    private ConstValue.Pointer declare(Local local, ConstValue value) {
        ConstValue.Pointer cell = ConstValue.Pointer.to(value);
        locals.put(local, cell);
        return cell;
    }

    private ConstValue convert(TExpr.Convert convert) {
        ConstValue value = value(convert.operand());
        if (convert.conversion() != TExpr.Conversion.NUMERIC) {
            return value;
        }
        if (value instanceof ConstValue.Compound variant && convert.operand().ty() instanceof Ty.Adt adt) {
            value = new ConstValue.Int(
                    constants.discriminant(adt.def().variants().get(variant.variant())));
        }
        return Arithmetic.cast(value, prim(convert));
    }

    private ConstValue call(TExpr.Call call) {
        Span span = call.span();
        if (!(call.callee() instanceof TExpr.FnRef function)) {
            throw EvalFailure.unknown("calling a function value", span);
        }
        if (function.ty().def().isStandard() && call.ty() == Prim.NEVER) {
            StringBuilder message = new StringBuilder();
            Trees.visit(call, part -> message.append(part instanceof TExpr.StrLiteral text ? text.value() : ""));
            throw EvalFailure.panic(message.isEmpty() ? "it panics" : message.toString(), span);
        }
        List<ConstValue> arguments = values(call.args());
        Instance instance = constants.instances().resolve((Ty.FnItem) concrete(function.ty(), span));
        if (instance instanceof Instance.Constructor constructor) {
            return new ConstValue.Compound(constructor.variant().index(), arguments);
        }
        if (!(instance instanceof Instance.Function target)) {
            throw EvalFailure.unknown("this call", span);
        }
        return target.def().isIntrinsic()
                ? intrinsic(target, arguments, span)
                : constants.call(target.def(), target.args(), arguments, span);
    }

    private ConstValue intrinsic(Instance.Function function, List<ConstValue> arguments, Span span) {
        String name = function.def().name();
        ConstValue first = arguments.isEmpty() ? ConstValue.Compound.UNIT : arguments.getFirst();
        Ty last = function.args().isEmpty() ? Ty.UNIT : function.args().getLast();
        if (name.equals("size_of") || name.equals("align_of")) {
            NativeSize room = constants.sizeOf(last, span);
            return new ConstValue.Int(BigInteger.valueOf(name.equals("size_of") ? room.size() : room.align()));
        }
        if (name.equals("slice_len") && first.target() instanceof ConstValue.Compound slice) {
            return ConstValue.Int.of(slice.fields().size());
        }
        if (name.equals("transmute") && first instanceof ConstValue.Text text) {
            return bytes(text.text().getBytes(StandardCharsets.UTF_8));
        }
        if (name.equals("transmute") && first instanceof ConstValue.Int && last instanceof Prim) {
            return first;
        }
        ConstValue result = last instanceof Prim prim ? Arithmetic.intrinsic(name, prim, arguments) : null;
        if (result == null) {
            throw EvalFailure.unknown("`" + name + "`", span);
        }
        return result;
    }

    private ConstValue let(TExpr.Let let) {
        if (let.value() == null) {
            return ConstValue.Compound.UNIT;
        }
        ConstValue.Pointer source =
                let.value() instanceof Place place ? place(place) : ConstValue.Pointer.to(value(let.value()));
        return matches(let.pattern(), source) ? ConstValue.Compound.UNIT : value(Objects.requireNonNull(let.orElse()));
    }

    private ConstValue match(TExpr.Match match) {
        ConstValue.Pointer scrutinee = place(match.scrutinee());
        for (TExpr.Arm arm : match.arms()) {
            if (matches(arm.pattern(), scrutinee) && (arm.guard() == null || holds(arm.guard()))) {
                return value(arm.body());
            }
        }
        throw EvalFailure.unknown("this `match`", match.span());
    }

    private boolean matches(Pattern pattern, ConstValue.Pointer place) {
        ConstValue value = place.target();
        return switch (pattern) {
            case Pattern.Wildcard wildcard -> true;
            case Pattern.Binding binding -> {
                declare(
                        binding.local(),
                        binding.mode() == Pattern.Mode.SHARED || binding.mode() == Pattern.Mode.MUTABLE
                                ? place
                                : copy(value, binding.span()));
                yield binding.inner() == null || matches(binding.inner(), place);
            }
            case Pattern.Fields fields ->
                (fields.variant() == null || fields.variant().index() == ((ConstValue.Compound) value).variant())
                        && matchAll(fields.fields(), ((ConstValue.Compound) value).fields(), 0);
            case Pattern.Deref deref -> matches(deref.inner(), through(place));
            case Pattern.IntRange range ->
                value instanceof ConstValue.Int(BigInteger number)
                        && (range.low() == null || range.low().compareTo(number) <= 0)
                        && (range.high() == null || range.high().compareTo(number) >= 0);
            case Pattern.FloatRange range ->
                value instanceof ConstValue.Real(double number) && range.low() <= number && number <= range.high();
            case Pattern.Text text -> value.equals(new ConstValue.Text(text.value()));
            case Pattern.Elements elements -> {
                List<ConstValue> all = ((ConstValue.Compound) value).fields();
                int end = all.size() - elements.suffix().size();
                yield (elements.rest() == null
                                ? end == elements.prefix().size()
                                : end >= elements.prefix().size())
                        && matchAll(elements.prefix(), all, 0)
                        && matchAll(elements.suffix(), all, end)
                        && (elements.rest() == null
                                || matches(
                                        elements.rest(),
                                        ConstValue.Pointer.to(new ConstValue.Compound(
                                                0, all.subList(elements.prefix().size(), end)))));
            }
            case Pattern.Or or -> or.alternatives().stream().anyMatch(alternative -> matches(alternative, place));
        };
    }

    private boolean matchAll(List<Pattern> patterns, List<ConstValue> holder, int offset) {
        for (int i = 0; i < patterns.size(); i++) {
            if (!matches(patterns.get(i), new ConstValue.Pointer(holder, offset + i))) {
                return false;
            }
        }
        return true;
    }

    private ConstValue loop(TExpr.Loop loop) {
        while (true) {
            constants.step(loop.span());
            ConstValue result = catching(loop.label(), () -> {
                if (loop.condition() != null && !holds(loop.condition())) {
                    return ConstValue.Compound.UNIT;
                }
                value(loop.body());
                return null;
            });
            if (result != null) {
                return result;
            }
        }
    }

    private static @Nullable ConstValue catching(Label label, Supplier<@Nullable ConstValue> body) {
        try {
            return body.get();
        } catch (Jump jump) {
            if (jump.label != label) {
                throw jump;
            }
            return jump.value;
        }
    }
}

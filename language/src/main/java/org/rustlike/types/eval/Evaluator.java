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
import org.rustlike.diagnostics.Span;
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
        final transient @Nullable Value value;

        Jump(@Nullable Label label, @Nullable Value value) {
            super(null, null, false, false);
            this.label = label;
            this.value = value;
        }
    }

    private static final int MAX_ELEMENTS = 1 << 20;

    private final Constants constants;
    private final List<Ty> args;
    private final Map<Local, Value.Pointer> locals = new HashMap<>();

    Evaluator(Constants constants, List<Ty> args) {
        this.constants = constants;
        this.args = args;
    }

    Value call(Body body, List<Value> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            locals.put(body.params().get(i), Value.Pointer.to(arguments.get(i)));
        }
        try {
            return value(body.value());
        } catch (Jump jump) {
            return Objects.requireNonNull(jump.value);
        }
    }

    private Ty concrete(Ty ty, Span span) {
        if (args.isEmpty() && Types.contains(ty, Ty.Param.class::isInstance)) {
            throw Stop.unknown("generic parameters", span);
        }
        Ty instantiated = constants.instances().instantiate(ty, args);
        if (Types.hasError(instantiated)) {
            throw new Stop(Stop.Reason.REPORTED, "", span);
        }
        return instantiated;
    }

    private Prim prim(TExpr expr) {
        return (Prim) concrete(expr.ty(), expr.span());
    }

    Value value(TExpr expr) {
        Span span = expr.span();
        return switch (expr) {
            case TExpr.IntLiteral literal -> new Value.Int(literal.value());
            case TExpr.FloatLiteral literal ->
                new Value.Real(
                        Types.shallow(expr.ty()) == Prim.F32
                                ? Float.parseFloat(literal.text())
                                : Double.parseDouble(literal.text()));
            case TExpr.StrLiteral literal -> new Value.Text(literal.value());
            case TExpr.BytesLiteral literal -> bytes(literal.latin1().getBytes(StandardCharsets.ISO_8859_1));
            case TExpr.FnRef function -> new Value.Function();
            case TExpr.ConstRef constant ->
                copy(
                        constants.valueOf(
                                constant.def(), Types.mapAll(constant.args(), arg -> concrete(arg, span)), span),
                        span);
            case TExpr.ConstParam param -> new Value.Int(((Ty.Const) concrete(param.param(), span)).value());
            case TExpr.Read read -> copy(place(read.place()).target(), span);
            case TExpr.Borrow borrow ->
                borrow.place().ty() == Prim.STR ? place(borrow.place()).target() : place(borrow.place());
            case TExpr.Assign assign -> store(value(assign.value()), place(assign.place()));
            case TExpr.CompoundAssign assign -> {
                Value right = value(assign.value());
                Value.Pointer target = place(assign.place());
                yield store(
                        Arithmetic.binary(assign.operator(), prim(assign.place()), target.target(), right, span),
                        target);
            }
            case TExpr.Binary binary ->
                Arithmetic.binary(
                        binary.operator(), prim(binary.left()), value(binary.left()), value(binary.right()), span);
            case TExpr.Logical logical ->
                holds(logical.left()) == logical.and() ? value(logical.right()) : Value.Int.of(!logical.and());
            case TExpr.Negate negate -> Arithmetic.negate(prim(expr), value(negate.operand()), span);
            case TExpr.Not not -> Arithmetic.not(prim(expr), value(not.operand()));
            case TExpr.Convert convert -> convert(convert);
            case TExpr.Call call -> call(call);
            case TExpr.Construct construct -> {
                List<Value> fields =
                        new ArrayList<>(Collections.nCopies(construct.fields().size(), Value.Compound.UNIT));
                Iterator<Value> written = values(construct.fields().stream()
                                .map(TExpr.FieldValue::value)
                                .toList())
                        .iterator();
                construct.fields().forEach(field -> fields.set(field.index(), written.next()));
                yield new Value.Compound(construct.variant().index(), fields);
            }
            case TExpr.Aggregate aggregate -> new Value.Compound(0, values(aggregate.elements()));
            case TExpr.Repeat repeat -> {
                BigInteger length = ((Ty.Const) ((Ty.Array) concrete(expr.ty(), span)).length()).value();
                Value element = value(repeat.element());
                if (length.multiply(BigInteger.valueOf(element.size())).compareTo(BigInteger.valueOf(MAX_ELEMENTS))
                        > 0) {
                    throw Stop.unknown("an array this large", span);
                }
                constants.allocate(length.longValue() * element.size(), span);
                yield new Value.Compound(0, Collections.nCopies(length.intValue(), element)).copy();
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
            default -> throw Stop.unknown("this expression", span);
        };
    }

    /** Leaves a value that is too large to work out here to the run, where the limits on memory hold. */
    private static void requireModest(long size, Span span) {
        if (size > 2L * MAX_ELEMENTS) {
            throw Stop.unknown("a value this large", span);
        }
    }

    private Value copy(Value value, Span span) {
        constants.allocate(value.size(), span);
        return value.copy();
    }

    private static Value bytes(byte[] bytes) {
        List<Value> values = new ArrayList<>();
        for (byte value : bytes) {
            values.add(Value.Int.of(value & 0xFF));
        }
        return Value.Pointer.to(new Value.Compound(0, values));
    }

    private List<Value> values(List<TExpr> exprs) {
        List<Value> values = new ArrayList<>();
        long size = 0;
        for (TExpr expr : exprs) {
            values.add(value(expr));
            size += values.getLast().size();
            requireModest(size, expr.span());
        }
        return values;
    }

    private static Value store(Value value, Value.Pointer target) {
        target.set(value);
        return Value.Compound.UNIT;
    }

    private boolean holds(TExpr condition) {
        return ((Value.Int) value(condition)).value().signum() != 0;
    }

    private Value.Pointer place(Place place) {
        Span span = place.span();
        return switch (place) {
            case Place.Variable variable ->
                locals.computeIfAbsent(variable.local(), local -> Value.Pointer.to(Value.Compound.UNIT));
            case Place.Temporary temporary -> declare(temporary.local(), value(temporary.value()));
            case Place.Field field
            when place(field.base()).target() instanceof Value.Compound holder
                    && field.index() < holder.fields().size() -> new Value.Pointer(holder.fields(), field.index());
            case Place.Deref deref -> through(place(deref.base()));
            case Place.Index index -> {
                List<Value> elements = ((Value.Compound) place(index.base()).target()).fields();
                BigInteger position = ((Value.Int) value(index.index())).value();
                if (position.compareTo(BigInteger.valueOf(elements.size())) >= 0) {
                    throw Stop.panic(
                            "index out of bounds: the length is " + elements.size() + " but the index is " + position,
                            span);
                }
                yield new Value.Pointer(elements, position.intValue());
            }
            default -> throw Stop.unknown("reading a static", span);
        };
    }

    /** Text is its own reference. */
    private static Value.Pointer through(Value.Pointer reference) {
        return reference.target() instanceof Value.Pointer target ? target : reference;
    }

    private Value.Pointer declare(Local local, Value value) {
        Value.Pointer cell = Value.Pointer.to(value);
        locals.put(local, cell);
        return cell;
    }

    private Value convert(TExpr.Convert convert) {
        Value value = value(convert.operand());
        if (convert.conversion() != TExpr.Conversion.NUMERIC) {
            return value;
        }
        if (value instanceof Value.Compound variant && convert.operand().ty() instanceof Ty.Adt adt) {
            value = new Value.Int(constants.discriminant(adt.def().variants().get(variant.variant())));
        }
        return Arithmetic.cast(value, prim(convert));
    }

    private Value call(TExpr.Call call) {
        Span span = call.span();
        if (!(call.callee() instanceof TExpr.FnRef function)) {
            throw Stop.unknown("calling a function value", span);
        }
        if (function.ty().def().isLibrary() && call.ty() == Prim.NEVER) {
            StringBuilder message = new StringBuilder();
            Trees.visit(call, part -> message.append(part instanceof TExpr.StrLiteral text ? text.value() : ""));
            throw Stop.panic(message.isEmpty() ? "it panics" : message.toString(), span);
        }
        List<Value> arguments = values(call.args());
        Instance instance = constants.instances().resolve((Ty.FnItem) concrete(function.ty(), span));
        if (instance instanceof Instance.Constructor constructor) {
            return new Value.Compound(constructor.variant().index(), arguments);
        }
        if (!(instance instanceof Instance.Function target)) {
            throw Stop.unknown("this call", span);
        }
        return target.def().isIntrinsic()
                ? intrinsic(target, arguments, span)
                : constants.call(target.def(), target.args(), arguments, span);
    }

    private static Value intrinsic(Instance.Function function, List<Value> arguments, Span span) {
        String name = function.def().name();
        Value first = arguments.isEmpty() ? Value.Compound.UNIT : arguments.getFirst();
        Ty last = function.args().isEmpty() ? Ty.UNIT : function.args().getLast();
        if (name.equals("slice_len") && first.target() instanceof Value.Compound slice) {
            return Value.Int.of(slice.fields().size());
        }
        if (name.equals("transmute") && first instanceof Value.Text text) {
            return bytes(text.text().getBytes(StandardCharsets.UTF_8));
        }
        if (name.equals("transmute") && first instanceof Value.Int && last instanceof Prim) {
            return first;
        }
        Value result = last instanceof Prim prim ? Arithmetic.intrinsic(name, prim, arguments) : null;
        if (result == null) {
            throw Stop.unknown("`" + name + "`", span);
        }
        return result;
    }

    private Value let(TExpr.Let let) {
        if (let.value() == null) {
            return Value.Compound.UNIT;
        }
        Value.Pointer source = let.value() instanceof Place place ? place(place) : Value.Pointer.to(value(let.value()));
        return matches(let.pattern(), source) ? Value.Compound.UNIT : value(Objects.requireNonNull(let.orElse()));
    }

    private Value match(TExpr.Match match) {
        Value.Pointer scrutinee = place(match.scrutinee());
        for (TExpr.Arm arm : match.arms()) {
            if (matches(arm.pattern(), scrutinee) && (arm.guard() == null || holds(arm.guard()))) {
                return value(arm.body());
            }
        }
        throw Stop.unknown("this `match`", match.span());
    }

    private boolean matches(Pattern pattern, Value.Pointer place) {
        Value value = place.target();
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
                (fields.variant() == null || fields.variant().index() == ((Value.Compound) value).variant())
                        && matchAll(fields.fields(), ((Value.Compound) value).fields(), 0);
            case Pattern.Deref deref -> matches(deref.inner(), through(place));
            case Pattern.IntRange range ->
                value instanceof Value.Int(BigInteger number)
                        && (range.low() == null || range.low().compareTo(number) <= 0)
                        && (range.high() == null || range.high().compareTo(number) >= 0);
            case Pattern.FloatRange range ->
                value instanceof Value.Real(double number) && range.low() <= number && number <= range.high();
            case Pattern.Text text -> value.equals(new Value.Text(text.value()));
            case Pattern.Elements elements -> {
                List<Value> all = ((Value.Compound) value).fields();
                int end = all.size() - elements.suffix().size();
                yield (elements.rest() == null
                                ? end == elements.prefix().size()
                                : end >= elements.prefix().size())
                        && matchAll(elements.prefix(), all, 0)
                        && matchAll(elements.suffix(), all, end)
                        && (elements.rest() == null
                                || matches(
                                        elements.rest(),
                                        Value.Pointer.to(new Value.Compound(
                                                0, all.subList(elements.prefix().size(), end)))));
            }
            case Pattern.Or or -> or.alternatives().stream().anyMatch(alternative -> matches(alternative, place));
        };
    }

    private boolean matchAll(List<Pattern> patterns, List<Value> holder, int offset) {
        for (int i = 0; i < patterns.size(); i++) {
            if (!matches(patterns.get(i), new Value.Pointer(holder, offset + i))) {
                return false;
            }
        }
        return true;
    }

    private Value loop(TExpr.Loop loop) {
        while (true) {
            constants.step(loop.span());
            Value result = catching(loop.label(), () -> {
                if (loop.condition() != null && !holds(loop.condition())) {
                    return Value.Compound.UNIT;
                }
                value(loop.body());
                return null;
            });
            if (result != null) {
                return result;
            }
        }
    }

    private static @Nullable Value catching(Label label, Supplier<@Nullable Value> body) {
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

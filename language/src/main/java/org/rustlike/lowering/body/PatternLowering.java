package org.rustlike.lowering.body;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layout.Form;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.lowering.layout.LoweringLimits;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.lowering.place.PlaceAccess;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.nodes.access.ElementNodes;
import org.rustlike.nodes.access.Indexing;
import org.rustlike.nodes.arithmetic.Comparison;
import org.rustlike.nodes.arithmetic.IntegerNodes;
import org.rustlike.nodes.arithmetic.LogicNodes;
import org.rustlike.nodes.control.IfNode;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.intrinsics.SliceNodes;
import org.rustlike.runtime.number.IntType;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Storage;
import org.rustlike.types.Local;
import org.rustlike.types.Pattern;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;

/** Tests a pattern against a stable location, and binds its variables. */
final class PatternLowering {
    private final BodyLowering code;
    private final PlaceAccess access;
    private final List<Local> adopted = new ArrayList<>();

    PatternLowering(BodyLowering code) {
        this.code = code;
        this.access = code.access;
    }

    /** The node that says whether the value fits; null if every value does. */
    @Nullable
    ExprNode test(Pattern pattern, PlaceRef location) {
        Cancellation.check();
        if (pattern instanceof Pattern.Or or) {
            ExprNode[] alternatives = new ExprNode[or.alternatives().size()];
            for (int i = 0; i < alternatives.length; i++) {
                ExprNode test = test(or.alternatives().get(i), location);
                if (test == null) {
                    return null;
                }
                alternatives[i] = test;
            }
            return new LogicNodes.Any(alternatives);
        }
        ExprNode test = ownTest(pattern, location);
        List<Pattern> children = pattern.children();
        for (int i = 0; i < children.size(); i++) {
            test = both(
                    test,
                    children.get(i) instanceof Pattern.Wildcard
                            ? null
                            : test(children.get(i), part(pattern, i, location)));
        }
        return test;
    }

    private static @Nullable ExprNode both(@Nullable ExprNode first, @Nullable ExprNode second) {
        return first == null ? second : second == null ? first : new LogicNodes.Both(first, second);
    }

    private @Nullable ExprNode ownTest(Pattern pattern, PlaceRef location) {
        return switch (pattern) {
            case Pattern.Fields fields
            when fields.variant() != null && fields.variant().adt().variants().size() > 1 ->
                access.aggregates()
                        .isVariant(
                                location,
                                code.layout(fields.ty()),
                                fields.variant().index());
            case Pattern.IntRange range -> {
                Prim type = (Prim) code.type(range.ty());
                BigInteger low = range.low();
                BigInteger high = range.high();
                if (low != null && low.equals(high)) {
                    yield OperatorLowering.compare(
                            Comparison.EQ, type, access.read(location), ExpressionLowering.integer(type, low));
                }
                yield both(
                        low == null
                                ? null
                                : OperatorLowering.compare(
                                        Comparison.GE,
                                        type,
                                        access.read(location),
                                        ExpressionLowering.integer(type, low)),
                        high == null
                                ? null
                                : OperatorLowering.compare(
                                        Comparison.LE,
                                        type,
                                        access.read(location),
                                        ExpressionLowering.integer(type, high)));
            }
            case Pattern.FloatRange range ->
                both(
                        OperatorLowering.compare(
                                Comparison.GE, Prim.F64, access.read(location), ConstantNodes.of(range.low())),
                        OperatorLowering.compare(
                                Comparison.LE, Prim.F64, access.read(location), ConstantNodes.of(range.high())));
            case Pattern.Text text ->
                new SliceNodes.Equal(Storage.U8)
                        .on(access.read(location), ConstantNodes.of(Slice.ofText(text.value())));
            case Pattern.Elements elements
            when code.type(elements.ty()) instanceof Ty.Slice ->
                new LogicNodes.Compare(
                        elements.rest() == null ? Comparison.EQ : Comparison.GE,
                        false,
                        new ElementNodes.SliceLength(access.read(location)),
                        new ConstantNodes.OfLong(
                                elements.prefix().size() + elements.suffix().size()));
            default -> null;
        };
    }

    /** Where the value is that child {@code index} of a pattern looks at. */
    private PlaceRef part(Pattern pattern, int index, PlaceRef location) {
        return switch (pattern) {
            case Pattern.Fields fields ->
                access.aggregates()
                        .field(
                                location,
                                code.layout(fields.ty()),
                                fields.variant() == null ? 0 : fields.variant().index(),
                                index);
            case Pattern.Deref deref ->
                code.type(deref.ty()) instanceof Ty.Ref reference
                                && (reference.mutable()
                                        || code.lowering.layouts().isRef(reference))
                        ? PlaceAccess.target(location, code.lowering.layouts().of(reference.target()), false)
                        : location;
            case Pattern.Elements elements -> element(elements, index, location);
            default -> location;
        };
    }

    private PlaceRef element(Pattern.Elements pattern, int index, PlaceRef location) {
        Layout layout = code.layout(pattern.ty());
        Storage storage = layout.element().storage;
        Indexing indexing = layout.form == Form.ARRAY ? Indexing.UNCHECKED_ARRAY : Indexing.UNCHECKED_SLICE;
        int before = pattern.prefix().size();
        if (index < before || pattern.rest() == null) {
            return new PlaceRef.Element(location, PlaceRef.constant(Kind.LONG, (long) index), indexing, storage, null);
        }
        if (index > before) {
            int fromEnd = before + 1 + pattern.suffix().size() - index;
            return new PlaceRef.Element(
                    location,
                    new PlaceRef.Computed(Kind.LONG, () -> lengthLess(layout, location, fromEnd), true),
                    indexing,
                    storage,
                    null);
        }
        return new PlaceRef.Computed(
                Kind.OBJECT,
                () -> {
                    ExprNode rest = new ElementNodes.Part(
                            indexing,
                            storage,
                            access.read(location),
                            new ConstantNodes.OfLong(before),
                            lengthLess(
                                    layout, location, before + pattern.suffix().size()));
                    boolean moves = pattern.rest() instanceof Pattern.Binding binding
                            && binding.mode() == Pattern.Mode.MOVE
                            && layout.needsDrop();
                    return layout.form == Form.ARRAY ? new SliceNodes.ToArray(storage, moves).on(rest) : rest;
                },
                true);
    }

    private ExprNode lengthLess(Layout layout, PlaceRef location, int count) {
        if (layout.form == Form.ARRAY) {
            return new ConstantNodes.OfLong(layout.length() - count);
        }
        return new IntegerNodes.Apply(
                IntegerNodes.Total.WRAPPING_SUB,
                IntType.I64,
                new ElementNodes.SliceLength(access.read(location)),
                new ConstantNodes.OfLong(count));
    }

    /** The statement that gives the variables their values. The value is known to fit. */
    ExprNode bind(Pattern pattern, PlaceRef location) {
        List<ExprNode> statements = new ArrayList<>();
        bind(pattern, location, statements);
        return BlockBuilder.of(statements);
    }

    private void bind(Pattern pattern, PlaceRef location, List<ExprNode> statements) {
        code.limits.step();
        if (pattern instanceof Pattern.Or or) {
            if (!or.locals().isEmpty()) {
                ExprNode chain = bind(or.alternatives().getLast(), location);
                for (Pattern alternative : or.alternatives()
                        .reversed()
                        .subList(1, or.alternatives().size())) {
                    ExprNode test = test(alternative, location);
                    chain = test == null
                            ? bind(alternative, location)
                            : new IfNode(test, bind(alternative, location), chain);
                }
                statements.add(chain);
            }
            return;
        }
        // The parts come first: in `whole @ Pair(a, b)` they are copied before the whole is moved.
        List<Pattern> children = pattern.children();
        for (int i = 0; i < children.size(); i++) {
            if (!(children.get(i) instanceof Pattern.Wildcard)) {
                bind(children.get(i), part(pattern, i, location), statements);
            }
        }
        if (pattern instanceof Pattern.Binding binding && !adopted.contains(binding.local())) {
            statements.add(
                    code.locals.initialise(binding.local(), destination -> bound(binding, location, destination)));
        }
    }

    private ExprNode bound(Pattern.Binding binding, PlaceRef location, @Nullable PlaceRef destination) {
        Layout layout = code.layout(binding.ty());
        BlockBuilder own = code.frame.open();
        return own.finish(
                switch (binding.mode()) {
                    case SHARED -> access.deliver(access.share(location, layout), destination);
                    case MUTABLE -> access.deliver(access.borrow(location, layout), destination);
                    case MOVE, COPY -> access.transfer(location, layout, false, destination, own);
                });
    }

    /**
     * Binds the variables for a guard, as names for the parts of the matched value. Nothing is moved yet, as the guard
     * may fail.
     */
    void peek(Pattern pattern, PlaceRef location) {
        forEachBinding(
                pattern,
                location,
                (binding, part) -> code.locals.alias(
                        binding.local(),
                        binding.mode() == Pattern.Mode.MUTABLE
                                ? new PlaceRef.Borrowed(part, code.layout(binding.ty()))
                                : needsRef(binding)
                                        ? new PlaceRef.Computed(
                                                Kind.OBJECT, () -> access.share(part, code.layout(binding.ty())), true)
                                        : part));
    }

    private boolean needsRef(Pattern.Binding binding) {
        return binding.mode() == Pattern.Mode.SHARED
                && code.layout(binding.local().ty()).isRef();
    }

    /**
     * Lets each variable that can do so use the slot in which its part of the value already is. Gives those variables,
     * which need no copy.
     */
    List<Local> adopt(Pattern pattern, PlaceRef location) {
        forEachBinding(pattern, location, (binding, part) -> {
            Local local = binding.local();
            boolean usable = part instanceof PlaceRef.Split
                    ? !code.usage.isLent(local) && code.layout(local.ty()).isSplittable()
                    : (part instanceof PlaceRef.Slot || part instanceof PlaceRef.Borrowed)
                            && code.layout(local.ty()).copier() == null;
            if (usable && binding.mode() != Pattern.Mode.MUTABLE && !needsRef(binding) && code.locals.canAlias(local)) {
                code.locals.alias(local, part);
                adopted.add(local);
            }
        });
        return adopted;
    }

    /** Visits the bindings that are not inside alternatives. */
    private void forEachBinding(Pattern pattern, PlaceRef location, BiConsumer<Pattern.Binding, PlaceRef> action) {
        if (pattern instanceof Pattern.Binding binding) {
            action.accept(binding, location);
        }
        List<Pattern> children = pattern instanceof Pattern.Or ? List.of() : pattern.children();
        for (int i = 0; i < children.size(); i++) {
            forEachBinding(children.get(i), part(pattern, i, location), action);
        }
    }

    /** The pattern as a list of patterns, in none of which a variable is inside an alternative. */
    static List<Pattern> alternatives(Pattern pattern) {
        Cancellation.check();
        if (pattern.locals().isEmpty()) {
            return List.of(pattern);
        }
        List<Pattern> expanded = new ArrayList<>();
        if (pattern instanceof Pattern.Or or) {
            or.alternatives().forEach(alternative -> expanded.addAll(alternatives(alternative)));
            return expanded;
        }
        List<List<Pattern>> choices = List.of(List.of());
        for (Pattern child : pattern.children()) {
            List<List<Pattern>> longer = new ArrayList<>();
            List<Pattern> ofChild = alternatives(child);
            if ((long) choices.size() * ofChild.size() > LoweringLimits.MAX_ALTERNATIVES) {
                throw LoweringLimits.exceeded("a pattern with a guard binds its variables in more than "
                        + LoweringLimits.MAX_ALTERNATIVES + " ways");
            }
            for (List<Pattern> choice : choices) {
                Cancellation.check();
                for (Pattern alternative : ofChild) {
                    List<Pattern> children = new ArrayList<>(choice);
                    children.add(alternative);
                    longer.add(children);
                }
            }
            choices = longer;
        }
        choices.forEach(children -> expanded.add(withChildren(pattern, children)));
        return expanded;
    }

    private static Pattern withChildren(Pattern pattern, List<Pattern> children) {
        return switch (pattern) {
            case Pattern.Binding p
            when p.inner() != null -> new Pattern.Binding(p.ty(), p.span(), p.local(), p.mode(), children.getFirst());
            case Pattern.Fields p -> new Pattern.Fields(p.ty(), p.span(), p.variant(), children);
            case Pattern.Deref p -> new Pattern.Deref(p.ty(), p.span(), children.getFirst());
            case Pattern.Elements p ->
                new Pattern.Elements(
                        p.ty(),
                        p.span(),
                        children.subList(0, p.prefix().size()),
                        p.rest() == null ? null : children.get(p.prefix().size()),
                        children.subList(children.size() - p.suffix().size(), children.size()));
            default -> pattern;
        };
    }

    /**
     * The node for the enum tag or the integer by which a table can choose among arms like this one; null if there is
     * none.
     */
    @Nullable
    ExprNode key(Pattern pattern, PlaceRef location) {
        if (pattern instanceof Pattern.Deref || pattern instanceof Pattern.Or) {
            return key(pattern.children().getFirst(), part(pattern, 0, location));
        }
        if (pattern instanceof Pattern.Fields fields
                && fields.variant() != null
                && fields.variant().adt().isEnum()) {
            return access.aggregates().tag(location, code.layout(fields.ty()));
        }
        return pattern instanceof Pattern.IntRange && Layouts.isLong(code.type(pattern.ty()))
                ? access.read(location)
                : null;
    }

    /** How many values, from 0 up, the {@link #key} of this pattern can have. */
    static int keyCount(Pattern pattern) {
        if (pattern instanceof Pattern.Deref || pattern instanceof Pattern.Or) {
            return keyCount(pattern.children().getFirst());
        }
        return pattern instanceof Pattern.Fields fields && fields.variant() != null
                ? fields.variant().adt().variants().size()
                : Integer.MAX_VALUE;
    }

    /** Whether a value with this {@link #key} might fit. */
    static boolean admits(Pattern pattern, int key) {
        if (pattern instanceof Pattern.Fields fields && fields.variant() != null) {
            return fields.variant().index() == key;
        }
        if (pattern instanceof Pattern.IntRange range) {
            BigInteger value = BigInteger.valueOf(key);
            return (range.low() == null || range.low().compareTo(value) <= 0)
                    && (range.high() == null || range.high().compareTo(value) >= 0);
        }
        for (Pattern child : pattern.children()) {
            if (admits(child, key)) {
                return true;
            }
        }
        return pattern.children().isEmpty();
    }
}

package org.rustlike.lowering.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.lowering.place.Aggregates;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.lowering.tree.Effects;
import org.rustlike.nodes.call.CallNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.limits.TracedNode;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.runtime.error.Site;
import org.rustlike.runtime.function.Routine;
import org.rustlike.runtime.type.Dyn;
import org.rustlike.runtime.value.Kind;
import org.rustlike.source.Span;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Instance;
import org.rustlike.types.Local;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.Region;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/** Lowers calls. Once types are known, a call is direct unless it is through {@code dyn} or a {@code fn} pointer. */
final class CallLowering {
    private final BodyLowering code;

    CallLowering(BodyLowering code) {
        this.code = code;
    }

    ExprNode lower(TExpr.Call call, @Nullable PlaceRef destination) {
        BlockBuilder steps = code.frame.open();
        boolean diverges = call.ty() == Prim.NEVER;
        if (diverges) {
            code.inliner.enterColdCode();
        }
        ExprNode node;
        boolean lends = false;
        if (code.type(call.callee().ty()) instanceof Ty.FnItem item) {
            if (!(call.callee() instanceof TExpr.FnRef)) {
                steps.add(code.effect(call.callee()));
            }
            List<TExpr> args = code.loans.arguments(item, call.args(), steps);
            lends = steps.hasDrops();
            node = call(item, call, args, lends ? null : destination, steps);
        } else {
            node = code.access.deliver(
                    throughPointer(code.value(call.callee()), call, call.args(), steps), destination);
        }
        if (diverges) {
            code.inliner.leaveColdCode();
        }
        ExprNode whole = steps.finish(code.traces() ? new TracedNode(node).at(code.site(call.place())) : node);
        // The result may go into the memory that was lent, so it is stored after that is written back.
        return lends ? code.access.deliver(whole, destination) : whole;
    }

    private ExprNode call(
            Ty.FnItem item, TExpr.Call call, List<TExpr> args, @Nullable PlaceRef destination, BlockBuilder steps) {
        Instance instance = code.program.resolve(item);
        if (instance instanceof Instance.Function function) {
            return function(item, function, call, args, destination, steps);
        }
        if (instance instanceof Instance.Constructor constructor) {
            Layout layout = code.lowering.layouts().of(constructor.ty());
            return code.expressions.build(
                    layout, constructor.variant().index(), Aggregates.inOrder(args.size()), args, destination);
        }
        if (instance instanceof Instance.Callable callable) {
            return callable(callable, call, args, destination, steps);
        }
        ExprNode node = instance instanceof Instance.Virtual virtual
                ? virtual(virtual, args, steps)
                : clone(((Instance.BuiltInClone) instance).ty(), args.getFirst(), steps);
        return code.access.deliver(node.at(code.site(call.place())), destination);
    }

    private ExprNode function(
            Ty.FnItem item,
            Instance.Function function,
            TExpr.Call call,
            List<TExpr> args,
            @Nullable PlaceRef destination,
            BlockBuilder steps) {
        FnDef def = function.def();
        Site site = code.site(call.place());
        if (def.isIntrinsic()) {
            return code.lowering
                    .intrinsics()
                    .lower(code, function, args, steps, destination)
                    .at(site);
        }
        boolean traced = code.traces() && def.isInternal();
        if (code.inliner.accepts(code.lowering, function)) {
            return code.inliner.inline(code, function, args, destination).at(site);
        }
        ExprNode[] arguments = code.expressions.operands(args, steps);
        for (int i = 0; traced && i < arguments.length; i++) {
            arguments[i] = HeapTracing.hold(code, arguments[i], args.get(i).ty(), def.name() + "()", call.span(), true);
        }
        ExprNode node = new CallNodes.Direct(def.name(), code.lowering.routine(item), arguments).at(site);
        return code.access.deliver(
                traced && !isBoundAtOnce(destination)
                        ? HeapTracing.hold(code, node, call.ty(), HeapTracing.TEMPORARY, call.span(), false)
                        : node,
                destination);
    }

    private boolean isBoundAtOnce(@Nullable PlaceRef destination) {
        return destination != null && code.locals.isVariable(destination);
    }

    /** Whether a call is a constructor or will be inlined, so that its result can be built straight into slots. */
    boolean buildsInPlace(TExpr.Call call) {
        if (!(code.type(call.callee().ty()) instanceof Ty.FnItem item)) {
            return false;
        }
        Instance instance = code.program.resolve(item);
        return instance instanceof Instance.Constructor
                || (instance instanceof Instance.Function function && code.inliner.accepts(code.lowering, function));
    }

    /** The place that a call gives a reference to, if it is one that lowering can reach without the call. */
    @Nullable
    PlaceRef target(TExpr.Call call, BlockBuilder steps) {
        if (!(call.callee() instanceof TExpr.FnRef callee)
                || !(callee.ty().def() instanceof FnDef def)
                || !def.isStandard()) {
            return null;
        }
        if (def.isIntrinsic()) {
            return code.lowering
                    .intrinsics()
                    .target(
                            code,
                            new Instance.Function(def, code.types(callee.ty().args())),
                            call.args(),
                            steps);
        }
        boolean indexes = LangItem.INDEX.is(def.parent()) || LangItem.INDEX_MUT.is(def.parent());
        if (indexes && code.type(call.args().get(1).ty()) == Prim.USIZE) {
            Ty container = Layouts.elementOf(code.type(call.args().getFirst().ty()));
            if (container instanceof Ty.Slice || container instanceof Ty.Array || Types.is(container, LangItem.VEC)) {
                return code.places.element(
                        code.places.target(call.args().getFirst(), steps),
                        container,
                        call.args().get(1),
                        call.place(),
                        steps);
            }
        }
        return null;
    }

    private ExprNode throughPointer(ExprNode pointer, TExpr.Call call, List<TExpr> args, BlockBuilder steps) {
        ExprNode callee = code.access.read(steps.spill(Kind.OBJECT, pointer));
        return new CallNodes.Pointer(callee, code.expressions.operands(args, steps)).at(code.site(call.place()));
    }

    private ExprNode virtual(Instance.Virtual virtual, List<TExpr> args, BlockBuilder steps) {
        Ty receiver = code.type(args.getFirst().ty());
        boolean byValue = receiver instanceof Ty.Dyn
                || (receiver instanceof Ty.Ref reference
                        && !reference.mutable()
                        && !code.lowering.layouts().keepsPlaces());
        ExprNode[] operands = code.expressions.operands(args, steps);
        return new CallNodes.Virtual(
                virtual.method().name(),
                code.lowering.methodNumber(virtual),
                byValue ? Dyn.Passing.VALUE : Types.is(receiver, LangItem.BOX) ? Dyn.Passing.BOX : Dyn.Passing.POINTER,
                operands[0],
                Arrays.copyOfRange(operands, 1, operands.length));
    }

    /** A method of the {@code Fn} traits: {@code args} are the callee, or a reference to it, and a tuple. */
    private ExprNode callable(
            Instance.Callable callable,
            TExpr.Call call,
            List<TExpr> args,
            @Nullable PlaceRef destination,
            BlockBuilder steps) {
        TExpr receiver = args.getFirst();
        if (callable.callee() instanceof Ty.FnItem item) {
            steps.add(code.effect(receiver));
            return call(item, call, spread(args.get(1), steps), destination, steps);
        }
        if (!(callable.callee() instanceof Ty.Closure closure)) {
            ExprNode pointer = callable.via() == ClosureDef.Kind.FN_ONCE
                    ? code.value(receiver)
                    : code.access.read(code.places.target(receiver, steps));
            PlaceRef held = steps.spill(Kind.OBJECT, pointer);
            return code.access.deliver(
                    throughPointer(code.access.read(held), call, spread(args.get(1), steps), steps), destination);
        }
        // A closure is its own pointer, so it is passed alike whichever way its body takes it.
        Layout layout = code.lowering.layouts().of(closure);
        boolean inlines = code.inliner.accepts(code.lowering, closure);
        List<TExpr> all = new ArrayList<>(List.of(receiver));
        if (callable.via() == ClosureDef.Kind.FN_ONCE
                && closure.def().kind() != ClosureDef.Kind.FN_ONCE
                && layout.needsDrop()) {
            PlaceRef owner = steps.ownerSlot();
            steps.add(code.lower(receiver, owner));
            steps.dropAtEnd(code.lowering.drops().drop(code.access.take(owner), layout));
            all.set(0, standIn(owner, new Ty.Ref(Region.ERASED, closure, false), receiver.span()));
        } else if (inlines || (!(args.get(1) instanceof TExpr.Aggregate) && !Effects.isInert(receiver))) {
            all.set(
                    0,
                    standIn(
                            steps.spill(layout.kind(), code.value(receiver)),
                            inlines ? new Ty.Ref(Region.ERASED, closure, false) : code.type(receiver.ty()),
                            receiver.span()));
        }
        all.addAll(spread(args.get(1), steps));
        if (inlines) {
            return code.inliner.inline(code, closure, all, destination).at(code.site(call.place()));
        }
        ExprNode node =
                new CallNodes.Direct("closure", code.lowering.routine(closure), code.expressions.operands(all, steps));
        return code.access.deliver(node.at(code.site(call.place())), destination);
    }

    /** The elements of a tuple as expressions. */
    private List<TExpr> spread(TExpr tuple, BlockBuilder steps) {
        if (tuple instanceof TExpr.Aggregate aggregate) {
            return aggregate.elements();
        }
        Layout layout = code.layout(tuple.ty());
        PlaceRef room = steps.room(layout);
        steps.add(code.lower(tuple, room));
        List<TExpr> elements = new ArrayList<>();
        for (int i = 0; i < ((Ty.Tuple) layout.ty).elements().size(); i++) {
            elements.add(
                    standIn(code.access.aggregates().field(room, layout, 0, i), layout.field(0, i).ty, tuple.span()));
        }
        return elements;
    }

    /**
     * A made-up expression that moves the value at a place, for passing something that is already evaluated as an
     * argument.
     */
    TExpr standIn(PlaceRef location, Ty type, Span span) {
        Local local = Local.temporary(span, type);
        code.locals.alias(local, location);
        return new TExpr.Read(type, span, new Place.Variable(type, span, local), true);
    }

    private ExprNode clone(Ty type, TExpr reference, BlockBuilder steps) {
        Layout layout = code.lowering.layouts().of(type);
        PlaceRef original = code.access.stable(code.places.target(reference, steps), steps);
        if (layout.isCopy()) {
            return code.access.transfer(original, layout, false, null, steps);
        }
        FnDef clone = (FnDef) Objects.requireNonNull(
                ((TraitDef) code.program.item(LangItem.CLONE)).members().value("clone"));
        ExprNode[] captures = new ExprNode[layout.variants().getFirst().fields().size()];
        for (int i = 0; i < captures.length; i++) {
            Routine routine = code.lowering.routine(new Ty.FnItem(clone, List.of(layout.field(0, i).ty)));
            captures[i] = new CallNodes.Direct("clone", routine, new ExprNode[] {
                code.access.share(code.access.aggregates().field(original, layout, 0, i), layout.field(0, i))
            });
        }
        return Aggregates.construct(layout, 0, Aggregates.inOrder(captures.length), captures);
    }
}

package org.rustlike.lowering.body;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.place.FrameBuilder;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.nodes.access.CopyNode;
import org.rustlike.nodes.access.StaticNodes;
import org.rustlike.nodes.call.CallNodes;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.StaticDef;
import org.rustlike.runtime.function.Routine;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.value.Copier;
import org.rustlike.runtime.value.Kind;
import org.rustlike.types.Body;
import org.rustlike.types.Program;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;

/** Lowers the uses of constants and statics. A value that nothing can change is worked out once for all contexts. */
public final class ConstantLowering {
    private record Key(Def def, List<Ty> args, boolean cached) {}

    private final Lowering lowering;
    private final Map<Key, Routine> routines = new HashMap<>();
    private final Map<Key, Optional<ConstantNodes.Known>> folded = new HashMap<>();
    private final Map<StaticDef, Integer> staticNumbers = new HashMap<>();
    private final Map<Ty.FnItem, Integer> threadLocalNumbers = new HashMap<>();

    ConstantLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    /** A new value of a constant, which the code that uses it may change or move. */
    ExprNode fresh(BodyLowering code, TExpr.ConstRef constant) {
        Layout layout = code.layout(constant.ty());
        if (!layout.isCopy()) {
            return call(constant.def(), evaluator(code, constant));
        }
        Copier copier = layout.copier();
        return copier == null ? shared(code, constant) : new CopyNode(copier, shared(code, constant));
    }

    /** The one shared value of a constant of a {@code Copy} type. The code that uses it may only read it. */
    ExprNode shared(BodyLowering code, TExpr.ConstRef constant) {
        Layout layout = code.layout(constant.ty());
        if (lowering.layouts().contents().reachesInterior(layout.ty)) {
            return call(constant.def(), evaluator(code, constant));
        }
        Key key = key(code, constant, true);
        ConstantNodes.Known known = layout.form == Layout.Form.WORD ? fold(key) : null;
        return known != null ? ConstantNodes.of(known.constant()) : once(call(constant.def(), routine(key)));
    }

    /** The routine that makes a new value each time. */
    private Routine evaluator(BodyLowering code, TExpr.ConstRef constant) {
        return routine(key(code, constant, false));
    }

    private Key key(BodyLowering code, TExpr.ConstRef constant, boolean cached) {
        Program.ConstInstance instance = lowering.program().resolveConst(constant.def(), code.types(constant.args()));
        return new Key(instance.def(), instance.args(), cached);
    }

    /** Most constants are literals or arithmetic on them, which lowering works out. */
    private ConstantNodes.@Nullable Known fold(Key key) {
        Optional<ConstantNodes.Known> known = folded.get(key);
        if (known == null) {
            // A constant that leads back to itself finds this entry. If lowering is cancelled, the next one starts
            // afresh.
            folded.put(key, Optional.empty());
            try {
                Body body = body(key);
                ExprNode value = new BodyLowering(lowering, body, key.args(), false, false)
                        .control.body(body, null, scope -> {});
                known = value instanceof ConstantNodes.Known constant ? Optional.of(constant) : Optional.empty();
            } finally {
                folded.remove(key);
            }
            folded.put(key, known);
        }
        return known.orElse(null);
    }

    PlaceRef locate(StaticDef def) {
        Layout layout = lowering.layouts().of(lowering.program().staticType(def));
        if (!def.isHost()
                && !def.item().mutable()
                && !lowering.layouts().hasPointers()
                && !lowering.layouts().contents().reachesInterior(layout.ty)) {
            Routine routine = routine(new Key(def, List.of(), true));
            return new PlaceRef.Computed(layout.kind(), () -> once(call(def, routine)), true);
        }
        return inCell(number(def), layout, routine(new Key(def, List.of(), false)), false);
    }

    /** The running thread's own value of a type, which a function without parameters makes and stands for. */
    public PlaceRef locatePerThread(Ty.FnItem maker, Ty type) {
        int number = threadLocalNumbers.computeIfAbsent(
                maker, unnumbered -> lowering.statics().newSlot());
        return inCell(number, lowering.layouts().of(type), lowering.routine(maker), true);
    }

    private PlaceRef inCell(int number, Layout layout, Routine initialiser, boolean perThread) {
        TypeView type = lowering.view(layout.ty);
        return PlaceRef.inCell(
                new PlaceRef.Computed(
                        Kind.OBJECT,
                        () -> new StaticNodes.Cell(lowering.statics(), number, type, initialiser, perThread),
                        true),
                layout.kind());
    }

    /** The number by which each context finds its own value of a static. */
    public int number(StaticDef def) {
        return staticNumbers.computeIfAbsent(
                def, unnumbered -> lowering.statics().newSlot());
    }

    ExprNode once(ExprNode expression) {
        return new StaticNodes.Once(lowering.statics(), expression);
    }

    private static ExprNode call(Def def, Routine routine) {
        return new CallNodes.Direct(def.name(), routine, new ExprNode[0]);
    }

    private Body body(Key key) {
        return Objects.requireNonNull(lowering.program().body(key.def()));
    }

    private Routine routine(Key key) {
        Routine routine = routines.get(key);
        if (routine == null) {
            if (key.cached()) {
                Routine evaluator = routine(new Key(key.def(), key.args(), false));
                routine = lowering.lazily(() ->
                        lowering.root(new FrameBuilder(), key.def().name(), null, once(call(key.def(), evaluator))));
            } else {
                routine = lowering.lazily(() -> lowering.lower(body(key), key.args(), false, true));
            }
            routines.put(key, routine);
        }
        return routine;
    }
}

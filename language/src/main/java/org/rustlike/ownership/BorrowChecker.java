package org.rustlike.ownership;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rustlike.ownership.regions.Lifetimes;
import org.rustlike.ownership.regions.UniversalRegions;
import org.rustlike.ownership.regions.Variances;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.AliasDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.types.Body;
import org.rustlike.types.Clause;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.eval.ConstChecks;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.DropFacts;

/** Checks the ownership rules in the bodies of one crate. */
public final class BorrowChecker {
    private final TypeContext context;
    private final Variances variances;
    private final Set<AdtDef> dropChecked = new HashSet<>();

    public BorrowChecker(TypeContext context) {
        this.context = context;
        this.variances = new Variances(context.items());
    }

    /** Checks a body of {@code owner}, with its closures. For a script's top level, the owner is the root module. */
    public void check(Body body, Def owner) {
        Lifetimes lifetimes = new Lifetimes(context, variances, owner);
        FlowGraphBuilder builder = new FlowGraphBuilder(lifetimes, this);
        if (owner instanceof FnDef function) {
            checkAgainstTrait(function);
            Ty.FnPtr signature = context.items().signature(function);
            builder.build(
                    body,
                    Types.mapAll(signature.params(), lifetimes::normalize),
                    lifetimes.normalize(lifetimes.openResult(signature.result(), function)));
        } else {
            builder.build(
                    body,
                    List.of(),
                    owner instanceof ModuleDef
                            ? null
                            : lifetimes.normalize(context.items().type(owner)));
        }
        judge(builder.graph(), lifetimes);
        if (owner.isTrusted()) {
            return;
        }
        if (!(owner instanceof ModuleDef) && ConstChecks.isConstContext(owner)) {
            new ConstDrops(body, builder.graph(), new Liveness(), lifetimes).run();
        }
        builder.graph().slots.forEach(this::checkDropEnds);
    }

    private void checkDropEnds(Slot slot) {
        if (slot.local != null
                && slot.ty instanceof Ty.Adt adt
                && !adt.def().isTrusted()
                && !adt.args().isEmpty()
                && dropChecked.add(adt.def())
                && new DropFacts(context).growsWithoutEnd(adt.def())) {
            context.error(
                    "E0320",
                    "`" + adt.def() + "` holds itself with an ever larger argument, so what it drops has no end",
                    slot.span);
        }
    }

    /** Checks the lifetimes in a type's fields, or in an impl's associated type. */
    public void checkDeclaration(Def def) {
        boolean hasLifetimes = def.generics().stream().anyMatch(ParamDef::isLifetime);
        if (!def.isTrusted()
                && hasLifetimes
                && (def instanceof AdtDef || (def instanceof AliasDef && def.parent() instanceof ImplDef))
                && !context.crate().diagnostics().hasErrors()) {
            new DeclarationCheck(new Lifetimes(context, variances, def), def).run();
        }
    }

    private void checkAgainstTrait(FnDef method) {
        Clause.Implements header = method.parent() instanceof ImplDef impl && !impl.isDerived()
                ? context.items().implTrait(impl)
                : null;
        if (header != null && header.trait().members().value(method.name()) instanceof FnDef declared) {
            new SignatureCheck(new Lifetimes(context, variances, method), method, declared, header).run();
        }
    }

    /** Checks a closure's body by itself, and gives what it needs of the lifetimes in its type. */
    List<UniversalRegions.Requirement> checkClosure(Ty.Closure closure, Lifetimes outer) {
        Lifetimes lifetimes = new Lifetimes(context, variances, outer.owner);
        Ty.Closure own = (Ty.Closure) lifetimes.renumber(closure);
        lifetimes.universals.declareExternal(Lifetimes.regionsOf(own));
        Body body = closure.def().body();
        Ty.FnPtr signature = (Ty.FnPtr) Types.map(own.signature(), ty -> Types.instantiateBound(ty, Region.Named::new));
        Ty self = body.params().getFirst().ty() instanceof Ty.Ref ref
                ? new Ty.Ref(lifetimes.universals.declareEnvironment(), own, ref.mutable())
                : own;
        lifetimes.universals.assumeFrom(new Ty.Tuple(Types.concat(List.of(self), signature.params())), true);
        FlowGraphBuilder builder = new FlowGraphBuilder(lifetimes, this);
        builder.build(body, Types.concat(List.of(self), signature.params()), signature.result());
        return judge(builder.graph(), lifetimes);
    }

    private List<UniversalRegions.Requirement> judge(FlowGraph graph, Lifetimes lifetimes) {
        Liveness liveness = new Liveness();
        new MoveCheck(graph, liveness, context).run();
        new LoanCheck(graph, liveness, lifetimes).run();
        return new LifetimeCheck(graph, lifetimes).run();
    }
}

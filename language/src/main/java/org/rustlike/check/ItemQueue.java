package org.rustlike.check;

import java.util.ArrayList;
import java.util.List;
import org.rustlike.diagnostics.LimitExceeded;
import org.rustlike.ownership.BorrowChecker;
import org.rustlike.resolve.defs.ConstDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.defs.StaticDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.expand.InnerImpls;
import org.rustlike.source.Span;
import org.rustlike.types.Body;
import org.rustlike.types.Trees;
import org.rustlike.types.Types;
import org.rustlike.types.eval.ConstChecks;
import org.rustlike.types.eval.KnownPanics;
import org.rustlike.types.query.ImplQueries;
import org.rustlike.types.traits.ObjectSafety;
import org.rustlike.types.validity.ItemChecks;

/** Takes a crate's items through the stages. Checking a body may find more items, which join the queue. */
final class ItemQueue {
    private final CrateTypes context;
    private final List<Body> closed = new ArrayList<>();
    private final BorrowChecker ownership;
    private final ItemChecks declarations;
    private int searched;
    private int declared;
    private int defined;
    private int objects;

    ItemQueue(CrateTypes context) {
        this.context = context;
        this.ownership = new BorrowChecker(context);
        this.declarations = new ItemChecks(context);
    }

    /** The bodies without type parameters, from which all instances are reached. */
    List<Body> closedBodies() {
        return closed;
    }

    /** Checks the declarations found so far. */
    void checkDeclarations() {
        List<Def> defs = context.crate().defs();
        while (declared < defs.size()) {
            searchBodies();
            Def def = defs.get(declared++);
            declarations.check(def);
            configureLints(def);
        }
    }

    /** Finds the impls and macros inside the constants found so far, and checks nothing. */
    void searchBodies() {
        List<Def> defs = context.crate().defs();
        while (searched < defs.size()) {
            bodyOwners(defs.get(searched++)).forEach(owner -> new InnerImpls(owner).collect());
        }
    }

    /** Asks for every body, so that each file which one includes is read. */
    void readBodies() {
        List<Def> defs = context.crate().defs();
        for (int i = 0; i < defs.size(); i++) {
            for (Def owner : bodyOwners(defs.get(i))) {
                if (owner instanceof FnDef || owner instanceof ConstDef || owner instanceof StaticDef) {
                    context.bodies().of(owner);
                }
            }
        }
    }

    /** Passes over the items found so far, as those of a rejected input. */
    void skipRest() {
        declared = context.crate().defs().size();
        defined = declared;
        searched = declared;
        objects = context.impls().writtenObjects().size();
    }

    void drain() {
        List<Def> defs = context.crate().defs();
        while (defined < defs.size()) {
            checkDeclarations();
            Def def = defs.get(defined++);
            for (Def owner : bodyOwners(def)) {
                if (owner != def) {
                    configureLints(owner);
                }
                ownership.checkDeclaration(owner);
                try {
                    if (owner instanceof FnDef || owner instanceof ConstDef || owner instanceof StaticDef) {
                        checkBody(owner);
                    }
                } catch (LimitExceeded limit) {
                    throw limit.at(owner.span());
                }
            }
        }
        context.crate().forgetExpansions();
        List<ImplQueries.WrittenObject> written = context.impls().writtenObjects();
        while (objects < written.size()) {
            ObjectSafety.check(written.get(objects++), context);
        }
    }

    private static List<Def> bodyOwners(Def def) {
        return def instanceof ImplDef impl
                ? impl.members().all()
                : def instanceof TraitDef trait ? trait.members().all() : List.of(def);
    }

    private void checkBody(Def def) {

        Body body = context.bodies().of(def);
        if (body == null || (ConstChecks.isConstContext(def) && !ConstChecks.check(body, context))) {
            return;
        }
        if (!(def instanceof FnDef)) {
            ConstChecks.checkValue(body, def, context);
        }
        analyse(body, def);
        if (!(def instanceof FnDef) && !def.isAssociated() && !def.isTrusted()) {
            context.constants().check(def, List.of());
        }
    }

    /** The stages after types, for one body of {@code owner}. */
    void analyse(Body body, Def owner) {
        ownership.check(body, owner);
        if (owner.isTrusted()) {
            return;
        }
        if (owner.generics().stream().allMatch(ParamDef::isLifetime)) {
            closed.add(body);
        }
        if (!(owner instanceof ConstDef || owner instanceof StaticDef)) {
            Trees.withClosures(body).forEach(part -> KnownPanics.check(part, context, context.constants()));
        }
    }

    private void configureLints(Def def) {
        Span extent =
                switch (def) {
                    case FnDef function -> function.item().span();
                    case ImplDef impl -> impl.item().span();
                    case TraitDef trait -> trait.item().span();
                    case ConstDef constant -> constant.item().span();
                    case StaticDef variable -> variable.item().span();
                    case ModuleDef module -> module.extent();
                    default -> def.span();
                };
        context.lints()
                .configure(
                        def instanceof ModuleDef module
                                ? Types.concat(def.attributes(), module.innerAttributes())
                                : def.attributes(),
                        extent);
    }
}

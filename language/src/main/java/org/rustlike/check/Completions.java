package org.rustlike.check;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.PrimitiveDef;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.resolve.names.Names;
import org.rustlike.resolve.names.Suggestions;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Path;
import org.rustlike.types.Clause;
import org.rustlike.types.Local;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.traits.Instances;

/** Gathers the names that could complete the last word of some text. */
final class Completions {
    /** A chain of names and calls without nested brackets, then a dot or two colons, then the word so far. */
    private static final java.util.regex.Pattern ENDING = java.util.regex.Pattern.compile(
            "(?:((?:\\w|\\.|::|!|\"[^\"]*\"|\\([^()]*\\)|\\[[^\\[\\]]*])+)(\\.|::))?(\\w*)$");

    private static final int MAX_DEREFS = 8;

    private final CrateTypes context;
    private final Scope scope;
    private final Matcher ending;
    private final Set<String> names = new TreeSet<>();

    Completions(CrateTypes context, Scope scope, String text) {
        this.context = context;
        this.scope = scope;
        ending = ENDING.matcher(text.substring(Math.max(0, text.length() - 200)));
        if (!ending.find()) {
            throw new IllegalStateException("every text ends in a word, if only an empty one");
        }
    }

    /** The expression before the final dot, if there is one. */
    @Nullable
    String receiver() {
        return ".".equals(ending.group(2)) ? ending.group(1) : null;
    }

    List<String> matching() {
        return names.stream().filter(name -> name.startsWith(ending.group(3))).toList();
    }

    void addNames(List<Local> variables) {
        String qualifier = ending.group(1);
        if (qualifier == null) {
            variables.forEach(variable -> names.add(variable.name()));
            for (Namespace namespace : Namespace.values()) {
                Suggestions.namesIn(scope, namespace)
                        .forEach(name -> names.add(namespace == Namespace.MACRO ? name + "!" : name));
            }
            return;
        }
        Span span = context.crate().root().span();
        List<Path.Segment> segments = Arrays.stream(qualifier.split("::", -1))
                .map(name -> new Path.Segment(new Ident(name, span), null))
                .toList();
        Def container = Names.lookUp(new Path(null, false, segments, span), scope, Namespace.TYPE)
                .def();
        if (container instanceof ModuleDef module) {
            names.addAll(Suggestions.visibleNames(module, scope));
        }
        if (container instanceof PrimitiveDef) {
            addInherent(Prim.named(container.name()), false);
        }
        if (container instanceof AdtDef adt) {
            addInherent(context.items().type(adt), false);
            adt.variants().stream().filter(variant -> adt.isEnum()).forEach(variant -> names.add(variant.name()));
        }
    }

    void addMembers(Ty receiver) {
        Instances instances = context.constants().instances();
        Ty ty = receiver;
        for (int step = 0; step < MAX_DEREFS; step++) {
            ty = Types.peelRefs(ty);
            addInherent(ty instanceof Ty.Array array ? new Ty.Slice(array.element()) : ty, true);
            if (ty instanceof Ty.Adt adt && !adt.def().isEnum()) {
                add(adt.def().variants().getFirst().fields(), false);
            }
            for (TraitDef trait : Names.traitsIn(scope)) {
                if (trait.generics().size() == 1 && instances.holds(Clause.Implements.of(trait, ty))) {
                    add(trait.members().all(), true);
                }
            }
            if (!instances.holds(Clause.Implements.of(context.trait(LangItem.DEREF), ty))) {
                return;
            }
            ty = instances.instantiate(context.projection(LangItem.DEREF, "Target", ty), List.of());
        }
    }

    private void addInherent(Ty ty, boolean methodsOnly) {
        context.impls().inherent(ty, null).forEach(impl -> add(impl.members().all(), methodsOnly));
    }

    private void add(List<? extends Def> defs, boolean methodsOnly) {
        for (Def def : defs) {
            if (def.isVisibleFrom(scope.module())
                    && !def.isHidden()
                    && (!methodsOnly || (def instanceof FnDef method && method.hasSelf()))) {
                names.add(def.name());
            }
        }
    }
}

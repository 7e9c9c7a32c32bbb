package org.rustlike.resolve.names;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.Import;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.PrimitiveDef;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.defs.VariantDef;

/** Looks for what a name that was not found may have meant. Only errors pay for this. */
public final class Suggestions {
    private Suggestions() {}

    /** The names in scope, for a spelling hint. */
    public static List<String> namesIn(Scope scope, Namespace namespace) {
        List<String> names = new ArrayList<>();
        for (Scope at = scope; at != null; at = at.outer()) {
            if (at instanceof Scope.InBlock block) {
                names.addAll(namesIn(block.items(), namespace));
            }
            if (at instanceof Scope.Generics generics) {
                generics.owner().ownGenerics().forEach(param -> names.add(param.name()));
            }
        }
        if (namespace == Namespace.MACRO) {
            Scope.macrosBetween(scope, null).forEach(macro -> names.add(macro.name()));
        }
        names.addAll(namesIn(scope.module(), namespace));

        names.addAll(
                namespace == Namespace.MACRO
                        ? PreludeMacros.names(scope.crate())
                        : visibleNames(LangItem.prelude(scope.crate()), scope, namespace));
        if (namespace == Namespace.TYPE) {
            names.addAll(PrimitiveDef.NAMES);
        }
        return names;
    }

    static List<String> namesIn(ModuleDef module, Namespace namespace) {
        List<String> names = new ArrayList<>(module.entries(namespace).keySet());
        names.addAll(module.imports().keySet());
        return names;
    }

    /** The names in a module that code in {@code scope} may write. */
    public static List<String> visibleNames(ModuleDef module, Scope scope) {
        return Stream.of(Namespace.TYPE, Namespace.VALUE)
                .flatMap(namespace -> visibleNames(module, scope, namespace).stream())
                .toList();
    }

    private static List<String> visibleNames(ModuleDef module, Scope scope, Namespace namespace) {
        Set<String> names = new LinkedHashSet<>();
        addNamesThroughGlobs(module, namespace, names, new HashSet<>());
        return names.stream()
                .filter(name -> isOffered(Names.member(module, name, namespace), scope))
                .toList();
    }

    private static void addNamesThroughGlobs(
            ModuleDef module, Namespace namespace, Set<String> names, Set<ModuleDef> seen) {
        if (!seen.add(module)) {
            return;
        }
        names.addAll(namesIn(module, namespace));
        for (Import glob : module.globs()) {
            if (Names.target(glob, Namespace.TYPE) instanceof ModuleDef source) {
                addNamesThroughGlobs(source, namespace, names, seen);
            }
        }
    }

    private static boolean isOffered(ModuleDef.@Nullable Entry entry, Scope scope) {
        return entry != null
                && scope.module().isWithin(entry.visibleIn())
                && !entry.def().isHidden();
    }

    /** The shortest path, fit for a {@code use}, to an item that passes the test and is visible from {@code scope}. */
    public static @Nullable String importPath(Scope scope, Namespace namespace, Predicate<Def> wanted) {
        record Visit(ModuleDef module, String path) {}
        Deque<Visit> queue = new ArrayDeque<>(List.of(
                new Visit(scope.crate().root(), "crate"),
                new Visit(scope.crate().standard().root(), "std")));
        new TreeMap<>(scope.crate().externPrelude()).forEach((name, crate) -> queue.add(new Visit(crate.root(), name)));
        Set<ModuleDef> seen = new HashSet<>();
        for (Visit visit = queue.poll(); visit != null; visit = queue.poll()) {
            if (!seen.add(visit.module)) {
                continue;
            }
            for (Namespace searched : new LinkedHashSet<>(List.of(namespace, Namespace.TYPE))) {
                for (String name : namesIn(visit.module, searched)) {
                    ModuleDef.Entry entry = Names.member(visit.module, name, searched);
                    if (entry == null || !isOffered(entry, scope)) {
                        continue;
                    }
                    String path = visit.path + "::" + name;
                    if (searched == namespace && wanted.test(entry.def())) {
                        return path;
                    }
                    if (entry.def() instanceof ModuleDef inner) {
                        queue.add(new Visit(inner, path));
                    }
                    if (entry.def() instanceof AdtDef adt && adt.isEnum() && !adt.isInternal()) {
                        for (VariantDef variant : adt.variants()) {
                            if (wanted.test(variant)) {
                                return path + "::" + variant.name();
                            }
                        }
                    }
                }
            }
        }
        return null;
    }
}

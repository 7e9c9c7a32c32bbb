package org.rustlike.resolve.names;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.Import;
import org.rustlike.resolve.defs.MacroDef;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Path;

/** Finds the names that Rust refuses to choose a meaning for (E0659). */
public final class Ambiguities {
    private Ambiguities() {}

    /** Checks each segment of a path that has resolved. */
    static void checkPath(Path path, int consumed, Scope scope, Namespace last) {
        List<Path.Segment> segments = path.segments();
        for (int at = 0; at < consumed && !scope.crate().isTrusted(); at++) {
            Ident name = segments.get(at).ident();
            Namespace namespace = at == segments.size() - 1 ? last : Namespace.TYPE;
            Def container = at == 0
                    ? innermostSupplier(name.name(), scope, namespace)
                    : Names.lookUp(
                                    new Path(null, path.global(), segments.subList(0, at), path.span()),
                                    scope,
                                    Namespace.TYPE)
                            .def();
            if (container instanceof ModuleDef module && !module.globs().isEmpty() && !module.isTrusted()) {
                Set<Def> meanings = new HashSet<>();
                addMeanings(module, name.name(), namespace, meanings, new HashSet<>());
                if (meanings.size() > 1) {
                    report(name, "several glob imports supply it", "import the one you mean by name", scope);
                }
            }
        }
    }

    /** The block or module in which a lexical search for the name ends; null if that is elsewhere. */
    private static @Nullable ModuleDef innermostSupplier(String name, Scope scope, Namespace namespace) {
        for (Scope at = scope; at != null; at = at.outer()) {
            ModuleDef holder = at instanceof Scope.InBlock block
                    ? block.items()
                    : at instanceof Scope.InModule module ? module.module() : null;
            if (holder != null && Names.member(holder, name, namespace) != null) {
                return holder;
            }
            if (at instanceof Scope.InModule
                    || (at instanceof Scope.Generics generics
                            && generics.owner().generics().stream()
                                    .anyMatch(param -> param.name().equals(name)))) {
                return null;
            }
        }
        return null;
    }

    private static void addMeanings(
            ModuleDef module, String name, Namespace namespace, Set<Def> meanings, Set<ModuleDef> seen) {
        if (!seen.add(module)) {
            return;
        }
        for (Import glob : isGlobbed(module, name, namespace) ? module.globs() : List.<Import>of()) {
            ModuleDef.Entry entry = Names.throughGlob(glob, name, namespace);
            if (entry != null) {
                meanings.add(entry.def());
            }
            if (entry != null
                    && Names.target(glob, Namespace.TYPE) instanceof ModuleDef source
                    && entry.visibleIn() == null) {
                addMeanings(source, name, namespace, meanings, seen);
            }
        }
    }

    /** Whether no item or import of that name hides what the module's globs supply. */
    private static boolean isGlobbed(ModuleDef module, String name, Namespace namespace) {
        return !module.entries(namespace).containsKey(name)
                && module.imports().getOrDefault(name, List.of()).stream()
                        .allMatch(use -> Names.target(use, namespace) == null);
    }

    /**
     * An import or a macro call is resolved while names are still being added. So its first segment may not be one that a
     * block's glob or macro supplies and that hides another meaning.
     */
    static void checkEarlyName(Ident name, Scope scope, Namespace namespace) {
        ModuleDef supplier = innermostSupplier(name.name(), scope, namespace);
        ModuleDef.Entry inner =
                supplier == null || supplier == scope.module() ? null : Names.member(supplier, name.name(), namespace);
        if (supplier == null || inner == null) {
            return;
        }
        Def outer = Names.declared(
                name.name(), supplier.outerScope(), scope.module().outerScope(), namespace);
        boolean late = isGlobbed(supplier, name.name(), namespace)
                || (outer != null
                        && inner.def().parent() == supplier
                        && isFromOtherExpansion(inner.def(), outer, name));
        if (outer != null && outer != inner.def() && late) {
            report(
                    name,
                    "a glob or a macro supplies it here, and it has another meaning further out",
                    "name the one you mean by its path",
                    scope);
        }
    }

    public static void checkMacro(Path path, MacroDef macro, Scope scope) {
        Ident name = path.segments().getFirst().ident();
        if (path.segments().size() > 1) {
            checkEarlyName(name, scope, Namespace.TYPE);
            return;
        }
        List<MacroDef> textual =
                macro.span().mark() == null && innermostSupplier(name.name(), scope, Namespace.MACRO) == null
                        ? List.of()
                        : Scope.macrosBetween(scope, null);
        if (!textual.contains(macro)) {
            checkEarlyName(name, scope, Namespace.MACRO);
            return;
        }
        if (textual.stream()
                .anyMatch(other -> other != macro
                        && other.name().equals(macro.name())
                        && isFromOtherExpansion(macro, other, name))) {
            report(name, "another macro has defined it, and so hidden an earlier one", "rename one of them", scope);
        }
        ModuleDef importer = innermostSupplier(name.name(), scope, Namespace.MACRO);
        if (importer != null
                && importer != scope.module()
                && importer != macro.parent()
                && importer.span().start() > macro.span().start()
                && Objects.requireNonNull(Names.member(importer, name.name(), Namespace.MACRO))
                                .def()
                        != macro) {
            report(name, "it names both a `macro_rules!` and an import of an inner block", "rename one of them", scope);
        }
    }

    /** Whether a macro wrote {@code inner}, in a call that holds neither {@code outer} nor the {@code use}. */
    private static boolean isFromOtherExpansion(Def inner, Def outer, Ident use) {
        Span call = inner.span().outermostCall();
        return inner.span().mark() != null
                && !call.covers(outer.span().outermostCall())
                && !call.covers(use.span().outermostCall())
                && use.span().mark() == null;
    }

    private static void report(Ident name, String reason, String help, Scope scope) {
        scope.crate()
                .diagnostics()
                .report(Diagnostic.error("E0659", "`" + name + "` is ambiguous", name.span())
                        .label(reason)
                        .help(help));
    }
}

package org.rustlike.resolve.names;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.diagnostics.NearNames;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.Import;
import org.rustlike.resolve.defs.MacroDef;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Path;

/** Checks the user's {@code use} declarations, which {@link Names} would otherwise resolve only when needed. */
public final class Imports {
    private Imports() {}

    /** Checks those found since the last call. */
    public static void checkNew(Crate crate) {
        for (Import use : crate.takeUncheckedImports()) {
            boolean found = false;
            for (Namespace namespace : Namespace.values()) {
                Def target = Names.target(use, namespace);
                if (target == null) {
                    continue;
                }
                if (!found) {
                    Resolver.noteMeanings(use.asPath(use.path().size()), use.scope(), namespace);
                }
                found = true;
                if (use.name() != null && !use.name().is("_")) {
                    checkClash(use, use.name(), namespace, target);
                }
            }
            if (!found) {
                use.markFailed();
                crate.diagnostics().report(explain(use));
            } else if (use.name() != null) {
                checkReexport(use, use.name());
            }
        }
    }

    private static void checkClash(Import use, Ident name, Namespace namespace, Def target) {
        Diagnostics diagnostics = use.scope().crate().diagnostics();
        String message = "the name `" + name + "` is defined twice";
        ModuleDef.Entry item = use.holder().entries(namespace).get(name.name());
        if (item != null && !(target instanceof MacroDef)) {
            boolean itemIsLater = item.def().span().start() > use.span().start();
            diagnostics.report(
                    Diagnostic.error("E0255", message, itemIsLater ? item.def().span() : use.span())
                            .label(itemIsLater ? use.span() : item.def().span(), "first defined here")
                            .help("rename the import with `as`"));
        }
        for (Import other : use.holder().imports().getOrDefault(name.name(), List.of())) {
            if (other == use) {
                break;
            }
            if (Names.target(other, namespace) != null) {
                diagnostics.report(Diagnostic.error("E0252", message, use.span())
                        .label(other.span(), "first imported here")
                        .help("rename one import with `as`"));
            }
        }
    }

    private static void checkReexport(Import use, Ident name) {
        if (use.path().size() < 2) {
            return;
        }
        Def container = Names.lookUp(use.asPath(use.path().size() - 1), use.scope(), Namespace.TYPE)
                .def();
        String code = null;
        for (Namespace namespace : Namespace.values()) {
            ModuleDef.Entry entry = container == null
                    ? null
                    : Names.member(container, use.path().getLast().name(), namespace);
            if (entry == null) {
                continue;
            }
            if (entry.visibleIn() == null
                    || (use.visibleIn() != null && use.visibleIn().isWithin(entry.visibleIn()))) {
                return;
            }
            if (code == null) {
                code = namespace == Namespace.TYPE ? "E0365" : "E0364";
            }
        }
        if (code != null) {
            use.scope()
                    .crate()
                    .diagnostics()
                    .report(Diagnostic.error(code, "`" + name + "` is not public enough to be re-exported", use.span())
                            .help("mark it `pub`"));
        }
    }

    private static Diagnostic explain(Import use) {
        if (use.path().isEmpty()) {
            return Diagnostic.error("E0432", "a glob needs a module to import from", use.span());
        }
        Path path = use.asPath(use.path().size());
        for (Namespace namespace : Namespace.values()) {
            Names.Lookup lookup = Names.lookUp(path, use.scope(), namespace);
            if (lookup.hidden() != null && lookup.def() != null) {
                return Resolver.hidden(path, lookup.hidden(), use.scope(), namespace);
            }
        }
        Names.Lookup lookup = Names.lookUp(path, use.scope(), Namespace.TYPE);
        Ident name = use.path().get(Math.min(lookup.consumed(), use.path().size() - 1));
        Diagnostic refusal = Resolver.leftOut(lookup.container(), name);
        if (refusal != null) {
            return refusal;
        }
        boolean deep = lookup.consumed() < use.path().size() - (use.name() == null ? 1 : 2);
        Diagnostic error = Diagnostic.error(deep ? "E0433" : "E0432", "unresolved import `" + path + "`", name.span());
        if (lookup.container() instanceof ModuleDef module) {
            error.label("no `" + name + "` in `" + module.name() + "`");
            List<String> names = Suggestions.namesIn(module, Namespace.TYPE);
            names.addAll(Suggestions.namesIn(module, Namespace.VALUE));
            String near = NearNames.closest(name.name(), names);
            if (near != null && !near.equals(name.name())) {
                error.help("did you mean `" + near + "`?");
            }
            return module.isStandard() ? error.note(Resolver.SUBSET_NOTE) : error;
        }
        error.label("`" + name + "` is not found");
        return lookup.consumed() == 0 ? error.note("RustLike does not support external crates") : error;
    }

    /** Whether a name may be missing only because an import failed. */
    static boolean failedToBring(ModuleDef module, String name) {
        return module.imports().getOrDefault(name, List.of()).stream().anyMatch(use -> use.hasFailed())
                || module.globs().stream().anyMatch(glob -> glob.hasFailed());
    }

    /** Reports a name that two globs of the module supply with different meanings. */
    static void checkAmbiguity(Ident name, Scope scope, Namespace namespace) {
        ModuleDef module = scope.module();
        if (module.globs().size() < 2
                || module.entries(namespace).containsKey(name.name())
                || module.imports().containsKey(name.name())) {
            return;
        }
        Set<Def> meanings = new HashSet<>();
        for (Import glob : module.globs()) {
            ModuleDef.Entry entry = Names.throughGlob(glob, name.name(), namespace);
            if (entry != null) {
                meanings.add(entry.def());
            }
        }
        if (meanings.size() > 1 && meanings.contains(Names.lexical(name.name(), scope, namespace))) {
            scope.crate()
                    .diagnostics()
                    .report(Diagnostic.error("E0659", "`" + name + "` is ambiguous", name.span())
                            .label("several glob imports supply it")
                            .help("import the one you mean by name"));
        }
    }
}

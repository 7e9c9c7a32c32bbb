package org.rustlike.resolve.names;

import java.util.List;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.diagnostics.NearNames;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.Import;
import org.rustlike.resolve.defs.MacroDef;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.Namespace;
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
                Path path = use.asPath(use.path().size());
                if (!found) {
                    Resolver.noteMeanings(path, use.scope(), namespace);
                }
                if (use.path().size() > 1) {
                    Ambiguities.checkPath(path, use.path().size(), use.scope(), namespace);
                    Ambiguities.checkEarlyName(use.path().getFirst(), use.scope(), Namespace.TYPE);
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
            diagnostics.report(Diagnostic.error(
                            item.def().parent() == null ? "E0254" : "E0255",
                            message,
                            itemIsLater ? item.def().span() : use.span())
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
        Def container = use.path().size() < 2
                ? use.holder()
                : Names.lookUp(use.asPath(use.path().size() - 1), use.scope(), Namespace.TYPE)
                        .def();
        String code = null;
        for (Namespace namespace : Namespace.values()) {
            ModuleDef.Entry entry = container == null
                    ? null
                    : Names.member(container, use.path().getLast().name(), namespace);
            Def target = Names.target(use, namespace);
            // A `macro_rules!` that is not exported is visible in its crate, and no further.
            if (target instanceof MacroDef macro
                    && !macro.isBuiltIn()
                    && !macro.isStandard()
                    && !macro.has("macro_export")) {
                entry = new ModuleDef.Entry(macro, macro.crate().root());
            }
            if (entry == null || target == null) {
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
        Diagnostic refusal = RustNames.refusal(lookup.container(), name);
        if (refusal != null) {
            return refusal;
        }
        boolean deep = lookup.consumed() < use.path().size() - (use.name() == null ? 1 : 2);
        Diagnostic error = Diagnostic.error(deep ? "E0433" : "E0432", "unresolved import `" + path + "`", name.span());
        if (lookup.container() instanceof ModuleDef module) {
            error.label("no `" + name + "` in `" + module.name() + "`");
            List<String> names = Suggestions.namesIn(module, Namespace.TYPE);
            names.addAll(Suggestions.namesIn(module, Namespace.VALUE));
            names.addAll(RustNames.namesIn(module));
            String near = NearNames.closest(name.name(), names);
            if (near != null && !near.equals(name.name())) {
                error.help("did you mean `" + near + "`?");
            }
            return error;
        }
        error.label("`" + name + "` is not found");
        return lookup.consumed() == 0 ? error.note(Resolver.NO_DEPENDENCIES_NOTE) : error;
    }

    /** Whether a name may be missing only because an import failed. */
    static boolean failedToBring(ModuleDef module, String name) {
        return module.imports().getOrDefault(name, List.of()).stream().anyMatch(use -> use.hasFailed())
                || module.globs().stream().anyMatch(glob -> glob.hasFailed());
    }
}

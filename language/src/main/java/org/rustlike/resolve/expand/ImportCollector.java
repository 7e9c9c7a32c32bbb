package org.rustlike.resolve.expand;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.Import;
import org.rustlike.resolve.defs.MacroDef;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.names.Names;
import org.rustlike.resolve.names.Resolver;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.UseTree;

/** Collects {@code use} and {@code extern crate} into {@code holder}, whose inside {@code scope} is. */
record ImportCollector(ModuleDef holder, Scope scope) {
    void collectCrate(Item.ExternCrate declaration, List<Attribute> attributes, @Nullable ModuleDef visibleIn) {
        Crate crate = scope.crate();
        Ident name = declaration.name();
        Crate named = name.is("self") ? crate : crate.dependency(name.name());
        if (named == null) {
            report(
                    name.name().matches("test|proc_macro")
                            ? Diagnostic.unsupported("the crate `" + name + "`", declaration.span())
                            : Diagnostic.error("E0463", "cannot find the crate `" + name + "`", declaration.span())
                                    .note(Resolver.NO_DEPENDENCIES_NOTE));
            return;
        }
        String binding = declaration.binding().name();
        ModuleDef.Entry earlier = binding.equals("_")
                ? null
                : holder.entries(Namespace.TYPE).putIfAbsent(binding, new ModuleDef.Entry(named.root(), visibleIn));
        if (earlier != null) {
            report(Diagnostic.error(
                    earlier.def().parent() == null ? "E0259" : "E0260",
                    "the name `" + binding + "` is defined twice",
                    declaration.span()));
        }
        if (holder == crate.root()) {
            crate.externPrelude().put(binding, named);
        }
        Attribute macroUse = Attribute.find(attributes, "macro_use");
        if (macroUse == null) {
            return;
        }
        if (holder != crate.root()) {
            report(Diagnostic.error("E0468", "only the root of a crate can take another's macros", declaration.span()));
        }
        for (Attribute wanted : macroUse.arguments()) {
            if (Names.member(named.root(), wanted.name(), Namespace.MACRO) == null) {
                report(Diagnostic.error("E0469", "`" + name + "` has no macro `" + wanted.name() + "`", wanted.span()));
            }
        }
        for (Def macro : Names.exportedMacros(named.root())) {
            if (macroUse.arguments().isEmpty() || Attribute.has(macroUse.arguments(), macro.name())) {
                crate.macroPrelude().put(macro.name(), (MacroDef) macro);
            }
        }
    }

    void collectUse(UseTree tree, boolean outerGlobal, List<Ident> prefix, @Nullable ModuleDef visibleIn) {
        List<Ident> path = new ArrayList<>(prefix);
        path.addAll(tree.path());
        boolean global = outerGlobal || tree.global();
        if (tree instanceof UseTree.Group group) {
            for (UseTree child : group.children()) {
                collectUse(child, global, path, visibleIn);
            }
            return;
        }
        if (tree.path().size() > 1 && tree.path().getLast().is("self")) {
            report(Diagnostic.error("E0429", "`self` can be imported only from within braces", tree.span())
                    .help("leave out `::self`"));
        }
        Ident name = null;
        if (tree instanceof UseTree.Single single) {
            name = single.rename() != null
                    ? single.rename()
                    : path.get(path.size() - (path.size() > 1 && path.getLast().is("self") ? 2 : 1));
        }
        Import use = new Import(global, path, name, scope, holder, visibleIn, tree.span());
        holder.add(use);
        scope.crate().addImport(use);
    }

    private void report(Diagnostic diagnostic) {
        scope.crate().diagnostics().report(diagnostic);
    }
}

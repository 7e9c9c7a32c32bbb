package org.rustlike.resolve.expand;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.AliasDef;
import org.rustlike.resolve.defs.ConstDef;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FieldDef;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.MacroDef;
import org.rustlike.resolve.defs.Members;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.defs.StaticDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.resolve.names.Names;
import org.rustlike.resolve.names.ProceduralMacros;
import org.rustlike.source.Edition;
import org.rustlike.source.Span;
import org.rustlike.syntax.derive.Derives;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.token.Keywords;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Fields;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.MacroCall;
import org.rustlike.syntax.tree.Path;
import org.rustlike.syntax.tree.Visibility;

/** Turns the items of a module or block into {@link Def}s, in order, expanding macros and derives on the way. */
public final class ItemCollector {
    private static final Set<String> KNOWN_ATTRIBUTES = Set.of(
            "allow",
            "warn",
            "deny",
            "forbid",
            "expect",
            "derive",
            "test",
            "should_panic",
            "ignore",
            "path",
            "doc",
            "inline",
            "cold",
            "must_use",
            "deprecated",
            "repr",
            "non_exhaustive",
            "macro_use",
            "macro_export",
            "track_caller",
            "automatically_derived",
            "default",
            "no_mangle",
            "export_name",
            "link_section",
            "target_feature",
            "collapse_debuginfo",
            "debugger_visualizer",
            "type_length_limit",
            "no_implicit_prelude",
            "used",
            "recursion_limit",
            "crate_name",
            "crate_type");

    /** A macro call or a derive whose name is not known yet. */
    private record Waiting(BooleanSupplier isReady, Runnable expand) {}

    private final Crate crate;
    private final ModuleDef holder;

    private Scope scope;

    /** Shared with the collectors of the modules inside this one, since the name may come from any of them. */
    private final Deque<Waiting> waiting;

    /** Collects into {@code holder}, whose inside {@code scope} is. */
    public ItemCollector(ModuleDef holder, Scope scope) {
        this(holder, scope, new ArrayDeque<>());
    }

    private ItemCollector(ModuleDef holder, Scope scope, Deque<Waiting> waiting) {
        this.waiting = waiting;
        this.crate = scope.crate();
        this.holder = holder;
        this.scope = scope;
    }

    /** The scope after the items so far, which grows with each {@code macro_rules!}. */
    public Scope scope() {
        return scope;
    }

    /** Collects the items of a crate's root or of a lazily read module, with all that their macros give. */
    public void collect(List<Item> items) {
        items.forEach(this::collect);
        finish();
    }

    /** Expands what had to wait for a name that is defined further down, until nothing waits. */
    void finish() {
        while (!waiting.isEmpty()) {
            Cancellation.check();
            Waiting next = waiting.stream()
                    .filter(entry -> entry.isReady.getAsBoolean())
                    .findFirst()
                    .orElse(waiting.element());
            waiting.remove(next);
            next.expand.run();
        }
    }

    /** Leaves a place in the textual scope for the macros that a waiting call may define, and runs {@code expand} from there later. */
    void postpone(MacroCall call, Consumer<ItemCollector> expand) {
        Scope before = scope;
        List<MacroDef> defined = new ArrayList<>();
        scope = new Scope.AfterCall(defined, before);
        waiting.add(new Waiting(() -> Macros.find(call, before) != null, () -> {
            ItemCollector later = new ItemCollector(holder, before, waiting);
            expand.accept(later);
            defined.addAll(Scope.macrosBetween(later.scope, before));
        }));
    }

    /** Adds one item, and returns its definition if it has just one. */
    @Nullable
    Def collect(Item item) {
        Cancellation.check();
        List<Attribute> attributes = configure(item.attributes());
        if (attributes == null
                || (Attribute.has(attributes, "test") && !crate.cfg().test())) {
            return null;
        }
        Function<Ident, Def.Site> site =
                name -> new Def.Site(name, holder, scope, attributes, visibility(item.visibility()));

        switch (item) {
            case Item.Fn fn -> {
                return define(new FnDef(site.apply(fn.name()), fn, false), Namespace.VALUE);
            }
            case Item.Struct struct ->
                collectStruct(struct, new AdtDef(site.apply(struct.name()), struct, struct.generics()));
            case Item.Enum enumeration ->
                collectEnum(
                        enumeration, new AdtDef(site.apply(enumeration.name()), enumeration, enumeration.generics()));
            case Item.Trait trait -> {
                TraitDef def = new TraitDef(site.apply(trait.name()), trait);
                define(def, Namespace.TYPE);
                collectMembers(def, def.members(), trait.items());
            }
            case Item.Impl impl -> crate.add(impl(impl, attributes));
            case Item.TypeAlias alias -> define(new AliasDef(site.apply(alias.name()), alias), Namespace.TYPE);
            case Item.Const constant -> define(new ConstDef(site.apply(constant.name()), constant), Namespace.VALUE);
            case Item.Static variable -> define(new StaticDef(site.apply(variable.name()), variable), Namespace.VALUE);
            case Item.Mod mod -> collectModule(mod, new ModuleDef(site.apply(mod.name()), scope.module(), false));
            case Item.Use use ->
                new ImportCollector(holder, scope)
                        .collectUse(use.tree(), false, List.of(), visibility(use.visibility()));
            case Item.ExternCrate declaration ->
                new ImportCollector(holder, scope)
                        .collectCrate(declaration, attributes, visibility(declaration.visibility()));
            case Item.ExternBlock block -> collectHostItems(block);
            case Item.MacroRules rules -> collectMacro(new MacroDef(site.apply(rules.name()), rules));
            case Item.Macro macro -> {
                MacroDef def = Macros.find(macro.call(), scope);
                if (def == null) {
                    postpone(
                            macro.call(),
                            later -> later.expand(Macros.resolve(macro.call(), later.scope), macro.call()));
                } else {
                    expand(Macros.resolve(macro.call(), scope), macro.call());
                }
            }
            case Item.Error error -> {}
        }
        return null;
    }

    private void expand(@Nullable MacroDef macro, MacroCall call) {

        List<Item> items = Macros.expand(macro, call, scope, Parser::parseItems);
        if (items != null) {
            items.forEach(this::collect);
        }
    }

    /** The attributes that hold, or null if {@code cfg} takes their owner out. */
    @Nullable
    List<Attribute> configure(List<Attribute> written) {
        if (written.isEmpty()) {
            return written;
        }
        List<Attribute> attributes = crate.cfg().configure(written, crate.diagnostics());
        for (Attribute attribute : attributes == null || crate.mayUseIntrinsics() ? List.<Attribute>of() : attributes) {
            String name = attribute.name();
            if (name.equals("global_allocator")) {
                report(Diagnostic.unsupported("`#[global_allocator]`", attribute.span()));
            } else if (!KNOWN_ATTRIBUTES.contains(name)
                    && !name.equals("cfg")
                    && !name.matches("(rustfmt|clippy|diagnostic)::.*")) {
                report(ProceduralMacros.refusalOr(
                        Diagnostic.error(
                                name.matches("(un)?stable") ? "E0734" : null,
                                "cannot find attribute `" + name + "`",
                                attribute.span()),
                        crate,
                        name));
            }
        }
        return attributes;
    }

    private @Nullable ModuleDef visibility(Visibility visibility) {
        ModuleDef module = scope.module();
        return switch (visibility.kind()) {
            case PUBLIC -> null;
            case PRIVATE -> module;
            case CRATE -> crate.root();
            default -> restricted(visibility, module);
        };
    }

    private ModuleDef restricted(Visibility visibility, ModuleDef module) {
        Path path = visibility.path();
        Def target = path != null
                ? Names.lookUp(
                                path.span().edition() == Edition.E2015
                                                && !Keywords.isPathRoot(path.segments()
                                                        .getFirst()
                                                        .name())
                                        ? new Path(null, true, path.segments(), path.span())
                                        : path,
                                scope,
                                Namespace.TYPE)
                        .def()
                : visibility.kind() == Visibility.Kind.SUPER ? module.outer() : module;
        if (target instanceof ModuleDef outer && module.isWithin(outer)) {
            return outer;
        }
        report(Diagnostic.error(
                target == null ? "E0433" : target instanceof ModuleDef ? "E0742" : "E0577",
                "a visibility must name a module around the item",
                Objects.requireNonNull(visibility.span())));
        return crate.root();
    }

    private Def define(Def def, Namespace namespace) {
        crate.add(def);
        bind(def, namespace, def.visibleIn());
        return def;
    }

    private void bind(Def def, Namespace namespace, @Nullable ModuleDef visibleIn) {
        if (def.name().equals("_")) {
            return;
        }
        ModuleDef.Entry earlier =
                holder.entries(namespace).putIfAbsent(def.name(), new ModuleDef.Entry(def, visibleIn));
        if (earlier != null && !(def instanceof VariantDef && earlier.def() instanceof VariantDef)) {
            reportTwice(earlier.def().parent() == null ? "E0260" : "E0428", def, earlier.def());
        }
    }

    private void reportTwice(String code, Def def, Def earlier) {
        report(Diagnostic.error(code, "the name `" + def.name() + "` is defined twice", def.span())
                .label("defined again here")
                .label(earlier.span(), "first defined here"));
    }

    private void collectStruct(Item.Struct struct, AdtDef adt) {
        define(adt, Namespace.TYPE);
        VariantDef variant = variant(adt, struct.name(), adt.attributes(), struct.fields(), null);
        if (variant.shape() != Fields.Shape.NAMED) {
            ModuleDef narrowest = adt.visibleIn() == null && adt.has("non_exhaustive") ? crate.root() : adt.visibleIn();
            for (FieldDef field : variant.fields()) {
                if (field.visibleIn() != null && field.visibleIn().isWithin(narrowest)) {
                    narrowest = field.visibleIn();
                }
            }
            bind(variant, Namespace.VALUE, narrowest);
        }
        derive(adt);
    }

    private void collectEnum(Item.Enum enumeration, AdtDef adt) {
        define(adt, Namespace.TYPE);
        for (Item.Variant written : enumeration.variants()) {
            List<Attribute> attributes = configure(written.attributes());
            if (attributes == null) {
                continue;
            }
            variant(adt, written.name(), attributes, written.fields(), written.discriminant());
        }
        derive(adt);
    }

    private VariantDef variant(
            AdtDef adt, Ident name, List<Attribute> attributes, Fields fields, @Nullable Expr discriminant) {
        VariantDef variant = new VariantDef(
                new Def.Site(name, adt, adt.scope(), attributes, adt.visibleIn()),
                adt,
                adt.variants().size(),
                fields.shape(),
                discriminant);
        VariantDef namesake = adt.add(variant);
        if (namesake != null) {
            reportTwice("E0428", variant, namesake);
        }
        for (Fields.Field written : fields.list()) {
            if (configure(written.attributes()) == null) {
                continue;
            }
            int index = variant.fields().size();
            Ident fieldName =
                    written.name() != null ? written.name() : new Ident(Integer.toString(index), written.span());
            ModuleDef visibleIn = adt.isEnum() ? null : visibility(written.visibility());
            FieldDef field = new FieldDef(
                    new Def.Site(fieldName, variant, adt.scope(), written.attributes(), visibleIn),
                    index,
                    written.type());
            FieldDef earlier = variant.add(field);
            if (earlier != null) {
                reportTwice("E0124", field, earlier);
            }
        }
        return variant;
    }

    private void derive(AdtDef adt) {
        for (Attribute attribute : adt.attributes()) {
            if (!attribute.name().equals("derive")) {
                continue;
            }
            for (Attribute trait : attribute.arguments()) {
                String name = trait.name().substring(trait.name().lastIndexOf(':') + 1);
                if (Derives.isDerivable(name)) {
                    derive(adt, name, trait.span());
                } else if (name.isEmpty()) {
                    report(Diagnostic.error(
                            "E0777", "`derive` takes the names of traits, without quotes", trait.span()));
                } else {
                    waiting.add(new Waiting(() -> false, () -> derive(adt, importedDerive(name, adt), trait.span())));
                }
            }
        }
    }

    private void derive(AdtDef adt, String trait, Span span) {
        ImplDef impl = derived(adt, trait, span);
        if (impl != null) {
            crate.add(impl);
        }
    }

    /** Importing a derivable trait under another name imports its derive under that name too. */
    private static String importedDerive(String name, AdtDef adt) {
        return Names.lexical(name, adt.outerScope(), Namespace.TYPE) instanceof TraitDef trait
                        && LangItem.isDerivable(trait)
                ? trait.name()
                : name;
    }

    /** The impl that {@code #[derive(trait)]} gives, not yet added to the crate; null if an error is reported. */
    public static @Nullable ImplDef derived(AdtDef adt, String trait, Span span) {
        Crate crate = adt.crate();
        if (!Derives.isDerivable(trait)) {
            crate.diagnostics()
                    .report(ProceduralMacros.refusalOr(
                            Diagnostic.error(null, "cannot find derive macro `" + trait + "`", span), crate, trait));
            return null;
        }
        Item.Impl impl = Derives.derive(adt.item(), trait, span, crate.cfg(), crate.diagnostics());
        return impl == null
                ? null
                : new ItemCollector((ModuleDef) Objects.requireNonNull(adt.parent()), adt.outerScope())
                        .impl(impl, impl.attributes());
    }

    private ImplDef impl(Item.Impl impl, List<Attribute> attributes) {
        ImplDef def =
                new ImplDef(new Def.Site(new Ident("Self", impl.headSpan()), holder, scope, attributes, null), impl);
        collectMembers(def, def.members(), impl.items());
        return def;
    }

    private void collectMembers(Def owner, Members members, List<Item> items) {
        boolean inherent = owner instanceof ImplDef impl && impl.item().trait() == null;
        Scope inside = owner.scope();
        for (Item item : items) {
            List<Attribute> attributes = configure(item.attributes());
            if (attributes == null) {
                continue;
            }
            if (item instanceof Item.Macro macro) {
                List<Item> expanded = Macros.expand(
                        Macros.resolve(macro.call(), scope), macro.call(), scope, Parser::parseAssociatedItems);
                if (expanded != null) {
                    collectMembers(owner, members, expanded);
                }
                continue;
            }

            ModuleDef visibleIn = inherent ? visibility(item.visibility()) : null;
            Def member =
                    switch (item) {
                        case Item.Fn fn ->
                            new FnDef(new Def.Site(fn.name(), owner, inside, attributes, visibleIn), fn, false);
                        case Item.Const constant ->
                            new ConstDef(new Def.Site(constant.name(), owner, inside, attributes, visibleIn), constant);
                        case Item.TypeAlias alias ->
                            new AliasDef(new Def.Site(alias.name(), owner, inside, attributes, visibleIn), alias);
                        default -> null;
                    };
            Def earlier = member == null ? null : members.add(member);
            if (member != null && earlier != null) {
                reportTwice(inherent ? "E0592" : owner instanceof ImplDef ? "E0201" : "E0428", member, earlier);
            }
        }
    }

    private void collectHostItems(Item.ExternBlock block) {
        if (!crate.isScript()) {
            report(Diagnostic.unsupported("`extern` blocks in the Rust dialect", block.span()));
        }
        for (Item item : block.items()) {
            ModuleDef visibleIn = visibility(item.visibility());
            if (item instanceof Item.Fn fn) {
                define(
                        new FnDef(new Def.Site(fn.name(), holder, scope, fn.attributes(), visibleIn), fn, true),
                        Namespace.VALUE);
            }
            if (item instanceof Item.Static value) {
                define(
                        new StaticDef(new Def.Site(value.name(), holder, scope, value.attributes(), visibleIn), value),
                        Namespace.VALUE);
            }
        }
    }

    private void collectMacro(MacroDef macro) {
        crate.add(macro);
        if (LangItem.MACROS.is(holder)) {
            crate.macroPrelude().put(macro.name(), macro);
            return;
        }
        if (!crate.skipsRules()) {
            macro.rules();
        }
        ModuleDef.Entry earlier = macro.has("macro_export")
                ? crate.root().entries(Namespace.MACRO).put(macro.name(), new ModuleDef.Entry(macro, null))
                : null;
        if (earlier != null && !earlier.def().span().equals(macro.span())) {
            reportTwice("E0428", macro, earlier.def());
        }
        scope = new Scope.AfterMacro(macro, scope);
    }

    private void collectModule(Item.Mod mod, ModuleDef module) {
        define(module, Namespace.TYPE);
        Scope inside = new Scope.InModule(module, scope);
        ItemCollector inner = new ItemCollector(module, inside, crate.isTrusted() ? new ArrayDeque<>() : waiting);
        ModuleDef outer = scope.module();
        module.loadLater(() -> {
            ModuleLoader.itemsOf(mod, module, outer).forEach(inner::collect);
            if (crate.isTrusted()) {
                inner.finish();
            }
        });
        Attribute impls = Attribute.find(module.attributes(), "impls");
        if (impls != null) {
            impls.arguments().forEach(trait -> crate.awaitUse(trait.name(), module));
        }
        if (!crate.isTrusted() || (impls != null && impls.arguments().isEmpty())) {
            module.load();
        }
        if (module.has("macro_use") || (!crate.isTrusted() && Attribute.has(module.innerAttributes(), "macro_use"))) {
            Scope.macrosBetween(inner.scope, inside)
                    .reversed()
                    .forEach(macro -> scope = new Scope.AfterMacro(macro, scope));
        }
    }

    private void report(Diagnostic diagnostic) {
        crate.diagnostics().report(diagnostic);
    }
}

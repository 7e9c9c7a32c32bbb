package org.rustlike.resolve.defs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.resolve.graph.Budget;
import org.rustlike.resolve.graph.CrateData;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.resolve.graph.ModuleFiles;
import org.rustlike.source.Origin;
import org.rustlike.source.Privilege;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;
import org.rustlike.syntax.parser.Cfg;
import org.rustlike.syntax.parser.ParseSession;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Ident;

/** One node of the crate graph: a tree of modules, what was found in it so far, and the crates that it depends on. */
public final class Crate {
    private final CrateData data;
    private final Crate standard;
    private final Map<String, Crate> dependencies;
    private final Diagnostics diagnostics;
    private final ModuleDef root;
    private final Map<String, PrimitiveDef> primitives = new ConcurrentHashMap<>();
    private final Map<String, Def> itemsByPath = new ConcurrentHashMap<>();
    private final List<Def> defs = new ArrayList<>();
    private final List<ImplDef> impls = new ArrayList<>();
    private final List<Import> uncheckedImports = new ArrayList<>();
    private final Map<String, Crate> externPrelude = new ConcurrentHashMap<>();
    private final Map<String, MacroDef> macroPrelude = new ConcurrentHashMap<>();
    private final Map<String, List<ModuleDef>> implModules = new HashMap<>();
    private final IdentityHashMap<Block, ExpandedBlock> expandedEarly = new IdentityHashMap<>();
    private final Budget budget = new Budget();
    private final Set<String> proceduralMacros = new TreeSet<>();
    private final ReentrantLock lock = new ReentrantLock();
    private @Nullable BiConsumer<Span, Def> nameObserver;
    private volatile boolean shared;
    private volatile boolean damaged;

    /**
     * An empty crate, for its items to be collected into.
     *
     * @param standard the standard library; null for that itself
     * @param dependencies by the names that this crate calls them
     */
    public Crate(CrateData data, @Nullable Crate standard, Map<String, Crate> dependencies, Diagnostics diagnostics) {
        this.data = data;
        this.standard = standard == null ? this : standard;
        this.dependencies = new ConcurrentHashMap<>(dependencies);
        this.diagnostics = diagnostics;
        SourceFile file = data.root();
        Ident name = new Ident(standard == null ? "std" : "crate", new Span(file, 0, 0));
        root = new ModuleDef(new Def.Site(name, null, new Scope.Root(this), List.of(), null), null, false);
        root.setLocation(file.name().substring(0, file.name().lastIndexOf('/') + 1), false);
        dependencies.values().forEach(dependency -> proceduralMacros.addAll(dependency.proceduralMacros));
        if (data.dialect() == Dialect.PROCEDURAL_MACROS) {
            proceduralMacros.add(file.text());
        }
        externPrelude.putAll(dependencies);
        externPrelude.put("std", this.standard);
        externPrelude.put("core", this.standard);
    }

    public String name() {
        return data.name();
    }

    public Crate standard() {
        return standard;
    }

    public boolean isStandard() {
        return standard == this;
    }

    public Origin origin() {
        return data.root().origin();
    }

    public boolean mayUseIntrinsics() {
        return data.root().mayUseIntrinsics();
    }

    public boolean isTrusted() {
        return data.root().isTrusted();
    }

    public boolean isInternal() {
        return data.root().isInternal();
    }

    /** See {@link Privilege#PUBLISHED}. */
    public boolean isPublished() {
        return origin().privileges().contains(Privilege.PUBLISHED);
    }

    /** Whether the rules that give no types are skipped: lints, exhaustiveness and ownership. */
    public boolean skipsRules() {
        return isTrusted() || isPublished();
    }

    /** For each crate of procedural macros that this one is or depends on, how the program came by it. */
    public Set<String> proceduralMacros() {
        return proceduralMacros;
    }

    public boolean isScript() {
        return data.dialect() == Dialect.SCRIPT;
    }

    /** The crate that {@code extern crate name} means. The crates that ship with Rust are all the one library here. */
    public @Nullable Crate dependency(String name) {
        return name.equals("std") || name.equals("core") || name.equals("alloc") ? standard : dependencies.get(name);
    }

    /** Gives an interactive session one more dependency. */
    public void addDependency(String name, Crate dependency) {
        dependencies.put(name, dependency);
        externPrelude.put(name, dependency);
        proceduralMacros.addAll(dependency.proceduralMacros);
    }

    /** The crates that a path may start with in any module, by name. */
    public Map<String, Crate> externPrelude() {
        return externPrelude;
    }

    /** For {@code #![no_std]}: only {@code extern crate std} gives the crate that name. */
    public void forgoStd() {
        externPrelude.remove("std");
    }

    /** The macros that any module may call without an import, by name. Those of the standard library come after these. */
    public Map<String, MacroDef> macroPrelude() {
        return macroPrelude;
    }

    /** Marks the crate as one that the checks of several sources use at once. */
    public void share() {
        shared = true;
    }

    /** Whether the JVM failed, as for want of memory, in the middle of changing a shared crate. */
    public boolean isDamaged() {
        return damaged;
    }

    /**
     * Runs work that reads or changes what the crate has found out so far. Such work may enter the crate's dependencies,
     * but never a crate that depends on it, so the locks cannot deadlock. In a shared crate the work is not cancelled, and
     * is short: it concerns one of the crate's own items, whoever asks.
     */
    public <T extends @Nullable Object> T exclusively(Supplier<T> work) {
        if (lock.isHeldByCurrentThread()) {
            return work.get();
        }
        if (shared) {
            lock.lock();
        } else {
            awaitLock();
        }
        try {
            return shared ? Cancellation.deferredDuring(work) : work.get();
        } catch (VirtualMachineError failure) {
            damaged = shared;
            throw failure;
        } finally {
            lock.unlock();
        }
    }

    private void awaitLock() {
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Has the analysis told what each name in this crate's code means. */
    public void observeNames(BiConsumer<Span, Def> observer) {
        nameObserver = observer;
    }

    public boolean isObserved() {
        return nameObserver != null;
    }

    public void noteMeaning(Ident name, Def def) {
        if (nameObserver != null) {
            nameObserver.accept(name.span(), def);
        }
    }

    public Budget budget() {
        return budget;
    }

    public Cfg cfg() {
        return data.cfg();
    }

    public ParseSession parsing() {
        return new ParseSession(diagnostics, data.cfg());
    }

    public Diagnostics diagnostics() {
        return diagnostics;
    }

    public ModuleDef root() {
        return root;
    }

    public Scope rootScope() {
        return new Scope.InModule(root, root.outerScope());
    }

    public ModuleFiles files() {
        return data.files();
    }

    /** Every item found so far; those inside a body join when the body is checked. */
    public List<Def> defs() {
        return defs;
    }

    /** Every impl found so far. */
    public List<ImplDef> impls() {
        return impls;
    }

    /** Takes back the items after the first {@code count}. Their scope is forgotten, so only impls could still be found. */
    public void withdraw(int count) {
        defs.subList(count, defs.size()).clear();
        Set<Def> kept = new HashSet<>(defs);
        impls.forEach(impl -> impl.withdrawn |= !kept.contains(impl));
        uncheckedImports.clear();
    }

    public void add(Def def) {
        defs.add(def);
        if (def instanceof ImplDef impl) {
            impls.add(impl);
        }
    }

    public void addImport(Import use) {
        uncheckedImports.add(use);
    }

    /** The imports found since the last call. */
    public List<Import> takeUncheckedImports() {
        List<Import> taken = List.copyOf(uncheckedImports);
        uncheckedImports.clear();
        return taken;
    }

    /** Keeps a block that was expanded to find its impls, for when its body is checked. */
    public void keepExpansion(Block block, ExpandedBlock expanded) {
        expandedEarly.put(block, expanded);
    }

    /** A script's function may be checked a second time, as a closure, and must then find the same items in its blocks. */
    public @Nullable ExpandedBlock takeExpansion(Block block) {
        return isScript() ? expandedEarly.get(block) : expandedEarly.remove(block);
    }

    public void forgetExpansions() {
        expandedEarly.clear();
    }

    /** Has a module marked {@code #[impls(name)]} wait until that trait or method is asked for. */
    public void awaitUse(String name, ModuleDef module) {
        implModules.computeIfAbsent(name, key -> new ArrayList<>()).add(module);
    }

    /** What the modules that are still unread wait for. */
    public List<String> awaitedNames() {
        return List.copyOf(implModules.keySet());
    }

    /** Reads the modules that wait for a trait, a method, or "inherent"; says if there were any. */
    public boolean loadImplModules(String name) {
        List<ModuleDef> waiting = implModules.remove(name);
        if (waiting != null) {
            waiting.forEach(ModuleDef::load);
        }
        return waiting != null;
    }

    /** The items that the compiler has looked up here by their path from the root. */
    public Map<String, Def> itemsByPath() {
        return itemsByPath;
    }

    public @Nullable PrimitiveDef primitive(String name) {
        if (!PrimitiveDef.NAMES.contains(name)) {
            return null;
        }
        return primitives.computeIfAbsent(name, key -> new PrimitiveDef(site(key)));
    }

    /** The site of something that the compiler defines. */
    public Def.Site site(String name) {
        return new Def.Site(new Ident(name, root.span()), null, root.outerScope(), List.of(), null);
    }

    public boolean hasDependencies() {
        return !dependencies.isEmpty();
    }
}

package org.rustlike.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.diagnostics.SourceFile;
import org.rustlike.diagnostics.Span;
import org.rustlike.syntax.Block;
import org.rustlike.syntax.Ident;
import org.rustlike.syntax.macros.Cfg;

/** The user's program or the standard library: a tree of modules, and what was found in it so far. */
public final class Crate {
    private final @Nullable Crate library;
    private final Dialect dialect;
    private final Cfg cfg;
    private final ModuleFiles files;
    private final Diagnostics diagnostics;
    private final ModuleDef root;
    private final Map<String, PrimitiveDef> primitives = new ConcurrentHashMap<>();
    private final Map<String, Def> itemsByPath = new ConcurrentHashMap<>();
    private final List<Def> defs = new ArrayList<>();
    private final List<ImplDef> impls = new ArrayList<>();
    final List<Import> imports = new ArrayList<>();
    final Map<String, MacroDef> sharedMacros = new ConcurrentHashMap<>();
    final Map<String, List<ModuleDef>> implModules = new HashMap<>();
    final IdentityHashMap<Block, ExpandedBlock> expandedEarly = new IdentityHashMap<>();
    private final Budget budget = new Budget();
    private final ReentrantLock lock = new ReentrantLock();
    private volatile boolean shared;
    private volatile boolean damaged;

    /** An empty crate, to be filled by an {@link ItemCollector}; {@code library} is null for the library itself. */
    public Crate(
            @Nullable Crate library,
            SourceFile file,
            Dialect dialect,
            Cfg cfg,
            ModuleFiles files,
            Diagnostics diagnostics) {
        this.library = library;
        this.dialect = dialect;
        this.cfg = cfg;
        this.files = files;
        this.diagnostics = diagnostics;
        Ident name = new Ident(library == null ? "std" : "crate", new Span(file, 0, 0));
        root = new ModuleDef(new Def.Site(name, null, new Scope.Root(this), List.of(), null), null, false);
        root.folder = file.name().substring(0, file.name().lastIndexOf('/') + 1);
    }

    public boolean isLibrary() {
        return library == null;
    }

    public Crate library() {
        return library == null ? this : library;
    }

    /** Its name as rustc would take it from the file's. */
    public String name() {
        String file = root.span().file().name();
        return isLibrary()
                ? "std"
                : file.substring(root.folder.length())
                        .replaceFirst("\\.[^.]*$", "")
                        .replace('-', '_');
    }

    public boolean isScript() {
        return dialect == Dialect.SCRIPT;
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

    public Budget budget() {
        return budget;
    }

    public Cfg cfg() {
        return cfg;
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

    ModuleFiles files() {
        return files;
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
        imports.clear();
    }

    void add(Def def) {
        defs.add(def);
        if (def instanceof ImplDef impl) {
            impls.add(impl);
        }
    }

    /** Reads the modules that wait, by {@code #[impls(name)]}, for a trait or for "inherent"; says if there were any. */
    public boolean loadImplModules(String name) {
        List<ModuleDef> waiting = implModules.remove(name);
        if (waiting != null) {
            waiting.forEach(ModuleDef::load);
        }
        return waiting != null;
    }

    /** The item at a path from the root, such as {@code ops::Add} or {@code rt::join}, whatever its privacy. */
    public Def item(String path) {
        Def found = itemsByPath.get(path);
        if (found == null) {
            found = root;
            for (String name : path.split("::", -1)) {
                ModuleDef.Entry entry = Names.member(found, name, Namespace.TYPE);
                if (entry == null) {
                    entry = Names.member(found, name, Namespace.VALUE);
                }
                if (entry == null) {
                    throw new IllegalStateException("the library has no " + path);
                }
                found = entry.def();
            }
            itemsByPath.put(path, found);
        }
        return found;
    }

    @Nullable
    PrimitiveDef primitive(String name) {
        if (!PrimitiveDef.NAMES.contains(name)) {
            return null;
        }
        return primitives.computeIfAbsent(name, key -> new PrimitiveDef(site(key)));
    }

    /** The site of something that the compiler defines. */
    Def.Site site(String name) {
        return new Def.Site(new Ident(name, root.span()), null, root.outerScope(), List.of(), null);
    }
}

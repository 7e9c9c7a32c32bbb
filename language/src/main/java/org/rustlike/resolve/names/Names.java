package org.rustlike.resolve.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Fuel;
import org.rustlike.diagnostics.LimitExceeded;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.AliasDef;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.Import;
import org.rustlike.resolve.defs.MacroDef;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.OpaqueDef;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.source.Edition;
import org.rustlike.source.Mark;
import org.rustlike.syntax.token.Keywords;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Path;

/** Finds what names and paths mean. It reports nothing: {@link Resolver} does. */
public final class Names {
    /**
     * How far a path was understood.
     *
     * @param def what its first {@code consumed} segments name, the rest being associated items; null if the segment
     *     at {@code consumed} was not found
     * @param container where that segment was looked for, unless it is the first
     * @param hidden the first segment that is private from here
     */
    public record Lookup(
            @Nullable Def def,
            int consumed,
            @Nullable Def container,
            @Nullable Ident hidden) {}

    private static final int MAX_GLOB_DEPTH = 10_000;

    /** Imports can lead to each other in many ways, so all that one lookup follows is counted together. */
    private final Fuel fuel = new Fuel("looking up this name");

    private int globDepth;

    /** The imports, each with a namespace, that this search has tried since one was last resolved. Unresolved globs would else try each other in every order. */
    private final Set<List<Object>> failed = new HashSet<>();

    public static Lookup lookUp(Path path, Scope scope, Namespace last) {
        return new Names().search(path, scope, last);
    }

    /** What a single name means here. A parameter of an outer item is found too; see {@link #isUsable}. */
    public static @Nullable Def lexical(String name, Scope scope, Namespace namespace) {
        return new Names().inScope(name, scope, namespace);
    }

    /** What the program itself declares under a name, from {@code scope} out to its module or to {@code limit}. */
    public static @Nullable Def declared(String name, Scope scope, Scope limit, Namespace namespace) {
        return new Names().inBlocks(name, scope, limit, namespace);
    }

    /** A name in a module, or a variant of an enum. */
    public static ModuleDef.@Nullable Entry member(Def container, String name, Namespace namespace) {
        return new Names().inContainer(container, name, namespace);
    }

    /** What an import's whole path names, if that is visible from where it stands. */
    public static @Nullable Def target(Import use, Namespace namespace) {
        return new Names().imported(use, namespace);
    }

    private @Nullable Def imported(Import use, Namespace namespace) {
        return use.target(namespace, path -> {
            if (!failed.add(List.of(use, namespace))) {
                return null;
            }
            Lookup lookup = search(path, use.scope(), namespace);
            Def found = lookup.consumed < path.segments().size() || lookup.hidden != null ? null : lookup.def;
            if (found != null) {
                failed.clear();
            }
            return found;
        });
    }

    static ModuleDef.@Nullable Entry throughGlob(Import glob, String name, Namespace namespace) {
        return new Names().inGlob(glob, name, namespace, new HashMap<>());
    }

    Lookup search(Path path, Scope scope, Namespace last) {
        List<Path.Segment> segments = path.segments();
        Ident first = segments.getFirst().ident();
        Def def = path.global()
                ? global(first, scope, segments.size() == 1 ? last : Namespace.TYPE)
                : start(first, scope, segments.size() == 1 ? last : Namespace.TYPE);
        if (def == null) {
            return new Lookup(null, 0, null, null);
        }
        Ident hidden = null;
        for (int at = 1; at < segments.size(); at++) {
            Ident name = segments.get(at).ident();
            if (name.is("super") && def instanceof ModuleDef module) {
                def = module.outer();
                if (def == null) {
                    return new Lookup(null, at, module, hidden);
                }
                continue;
            }
            ModuleDef.Entry entry = inContainer(def, name.name(), at == segments.size() - 1 ? last : Namespace.TYPE);
            // What the library marks as hidden is for its own macros and the compiler.
            if (entry != null
                    && !first.is(Keywords.STD)
                    && !name.span().file().isInternal()
                    && entry.def().isHidden()) {
                entry = null;
            }
            if (entry == null) {
                if (!(def instanceof ModuleDef)) {
                    return new Lookup(def, at, null, hidden);
                }
                // After `use std::f64;`, `f64::sqrt` still means the type.
                Def primitive = at == 1 ? scope.crate().standard().primitive(first.name()) : null;
                return new Lookup(primitive, at, def, hidden);
            }
            if (hidden == null && !scope.module().isWithin(entry.visibleIn())) {
                hidden = name;
            }
            def = entry.def();
        }
        if (def instanceof ModuleDef && segments.size() == 1 && !path.global()) {
            Def primitive = scope.crate().standard().primitive(first.name());
            if (primitive != null) {
                def = primitive;
            }
        }
        return new Lookup(def, segments.size(), null, hidden);
    }

    private @Nullable Def start(Ident name, Scope scope, Namespace namespace) {
        return switch (name.name()) {
            case "crate" -> namespace == Namespace.TYPE ? scope.crate().root() : null;
            case "self" -> namespace == Namespace.TYPE ? scope.module() : null;
            case "super" -> namespace == Namespace.TYPE ? scope.module().outer() : null;
            case Keywords.STD -> scope.crate().standard().root();
            case Keywords.MACRO_CRATE -> definingCrate(name, scope).root();
            default -> inScope(name.name(), scope, namespace);
        };
    }

    /** The crate of the macro that wrote a {@code $crate}. Later expansions, of macros that it defined, have marked the token too. */
    private static Crate definingCrate(Ident name, Scope scope) {
        Mark mark = name.span().mark();
        while (mark != null && mark.parent() != null) {
            mark = mark.parent();
        }
        return mark != null && mark.expansion().definitionScope() instanceof MacroDef macro
                ? macro.crate()
                : scope.crate();
    }

    /** What follows a leading {@code ::}: a crate, or in 2015 first an item of the root module. */
    private @Nullable Def global(Ident name, Scope scope, Namespace namespace) {
        ModuleDef.Entry entry = name.span().edition() == Edition.E2015
                ? inContainer(scope.crate().root(), name.name(), namespace)
                : null;
        return entry != null ? entry.def() : namespace == Namespace.TYPE ? crateNamed(name.name(), scope) : null;
    }

    private static @Nullable Def crateNamed(String name, Scope scope) {
        if (name.equals("polyglot") && scope.crate().isScript()) {
            return LangItem.POLYGLOT.in(scope.crate());
        }
        Crate crate = scope.crate().externPrelude().get(name);
        return crate == null ? null : crate.root();
    }

    private @Nullable Def inScope(String name, Scope scope, Namespace namespace) {
        Crate library = scope.crate().standard();
        if (namespace == Namespace.MACRO) {
            for (Scope at = scope; at != null; at = at.outer()) {
                if (at instanceof Scope.AfterMacro after && after.macro().name().equals(name)) {
                    return after.macro();
                }
                for (MacroDef macro : at instanceof Scope.AfterCall after ? after.macros() : List.<MacroDef>of()) {
                    if (macro.name().equals(name)) {
                        return macro;
                    }
                }
            }
        }
        Def found = inBlocks(name, scope, scope.module().outerScope(), namespace);
        if (found != null) {
            return found;
        }
        if (namespace == Namespace.MACRO) {
            return PreludeMacros.find(name, scope.crate());
        }
        if (namespace == Namespace.TYPE) {
            found = library.primitive(name);
            if (found == null) {
                found = crateNamed(name, scope);
            }
            if (found != null) {
                return found;
            }
            // Script rule 4: `string` names String.
            if (name.equals("string") && scope.crate().isScript()) {
                return LangItem.STRING.in(library);
            }
        }
        ModuleDef.Entry entry = inContainer(LangItem.prelude(scope.crate()), name, namespace);
        return entry == null ? null : entry.def();
    }

    private @Nullable Def inBlocks(String name, Scope scope, Scope limit, Namespace namespace) {
        for (Scope at = scope; at != null && at != limit; at = at.outer()) {
            if (at instanceof Scope.Generics generics) {
                Def found = generic(generics.owner(), name, namespace);
                if (found != null) {
                    return found;
                }
            } else if (at instanceof Scope.Binder binder) {
                for (ParamDef lifetime : binder.lifetimes()) {
                    if (lifetime.name().equals(name)) {
                        return lifetime;
                    }
                }
            } else if (at instanceof Scope.InBlock block) {
                ModuleDef.Entry entry = inContainer(block.items(), name, namespace);
                if (entry != null) {
                    return entry.def();
                }
            } else if (at instanceof Scope.InModule module) {
                ModuleDef.Entry entry = inContainer(module.module(), name, namespace);
                return entry == null ? null : entry.def();
            }
        }
        return null;
    }

    private static @Nullable Def generic(Def owner, String name, Namespace namespace) {
        if (name.equals("Self") && (owner instanceof ImplDef || owner instanceof AdtDef)) {
            return owner;
        }
        for (ParamDef param : owner.ownGenerics()) {
            if (param.name().equals(name)
                    && namespace == (param.sort() == ParamDef.Sort.CONST ? Namespace.VALUE : Namespace.TYPE)) {
                return param;
            }
        }
        return null;
    }

    /** Whether the generic parameters of {@code owner} reach here: they stop at a nested item. */
    public static boolean isUsable(@Nullable Def owner, Scope scope) {
        for (Scope at = scope; at != null && owner != null; at = at.outer()) {
            if (at instanceof Scope.Generics generics) {
                if (generics.owner() == owner) {
                    return true;
                }
                if (!generics.owner().isAssociated() && !(generics.owner() instanceof OpaqueDef)) {
                    return false;
                }
            }
        }
        return true;
    }

    private ModuleDef.@Nullable Entry inContainer(Def container, String name, Namespace namespace) {
        return inContainer(container, name, namespace, null);
    }

    /** {@code searched} has what the globs of each module gave, so that none is searched twice; it is null until the first glob. */
    private ModuleDef.@Nullable Entry inContainer(
            Def container,
            String name,
            Namespace namespace,
            @Nullable Map<ModuleDef, Optional<ModuleDef.Entry>> searched) {
        fuel.spend();
        if (container instanceof AdtDef adt) {
            VariantDef variant = namespace == Namespace.MACRO ? null : adt.variant(name);
            return variant == null ? null : new ModuleDef.Entry(variant, adt.visibleIn());
        }
        if (!(container instanceof ModuleDef module)) {
            return null;
        }
        Def primitive = namespace == Namespace.TYPE && LangItem.PRIMITIVES.is(module)
                ? module.crate().primitive(name)
                : null;
        if (primitive != null) {
            return new ModuleDef.Entry(primitive, null);
        }
        ModuleDef.Entry entry = module.entries(namespace).get(name);
        if (entry != null) {
            return entry;
        }
        for (Import single : module.imports().getOrDefault(name, List.of())) {
            Def target = imported(single, namespace);
            if (target != null) {
                return new ModuleDef.Entry(target, single.visibleIn());
            }
        }
        entry = module.globs().isEmpty()
                ? null
                : inGlobs(module, name, namespace, searched == null ? new HashMap<>() : searched);
        if (entry != null) {
            return entry;
        }
        if (namespace == Namespace.MACRO && module == module.crate().standard().root()) {
            MacroDef macro = PreludeMacros.standard(name, module.crate());
            if (macro != null) {
                return new ModuleDef.Entry(macro, null);
            }
        }
        return null;
    }

    private ModuleDef.@Nullable Entry inGlobs(
            ModuleDef module, String name, Namespace namespace, Map<ModuleDef, Optional<ModuleDef.Entry>> searched) {
        Optional<ModuleDef.Entry> known = searched.putIfAbsent(module, Optional.empty());
        if (known != null) {
            return known.orElse(null);
        }
        // Where several globs bring the name, it is as visible as the most visible makes it.
        ModuleDef.Entry best = null;
        for (Import glob : module.globs()) {
            ModuleDef.Entry entry = best != null
                            && (best.visibleIn() == null
                                    || (glob.visibleIn() != null
                                            && glob.visibleIn().isWithin(best.visibleIn())))
                    ? null
                    : inGlob(glob, name, namespace, searched);
            if (entry != null && (best == null || entry.def() == best.def())) {
                best = entry;
            }
        }
        searched.put(module, Optional.ofNullable(best));
        return best;
    }

    private ModuleDef.@Nullable Entry inGlob(
            Import glob, String name, Namespace namespace, Map<ModuleDef, Optional<ModuleDef.Entry>> seen) {
        Def source = imported(glob, Namespace.TYPE);
        if (source == null) {
            return null;
        }
        if (++globDepth > MAX_GLOB_DEPTH) {
            throw new LimitExceeded(
                            null, "this name comes through too long a chain of globs", MAX_GLOB_DEPTH + " globs")
                    .at(glob.span());
        }
        ModuleDef.Entry entry = inContainer(source, name, namespace, seen);
        globDepth--;
        if (entry == null || !glob.scope().module().isWithin(entry.visibleIn())) {
            return null;
        }
        ModuleDef limit = entry.visibleIn();
        return new ModuleDef.Entry(
                entry.def(), limit != null && limit.isWithin(glob.visibleIn()) ? limit : glob.visibleIn());
    }

    /** The traits in scope that have a function or constant called {@code member}. */
    public static Set<TraitDef> traitsWith(String member, Scope scope) {
        Set<TraitDef> traits = new LinkedHashSet<>();
        for (ModuleDef module : modulesIn(scope)) {
            traits.addAll(traitsWith(member, module));
        }
        return traits;
    }

    public static Set<TraitDef> traitsIn(Scope scope) {
        Set<TraitDef> traits = new LinkedHashSet<>();
        for (ModuleDef module : modulesIn(scope)) {
            collectTraits(module, module, traits, new HashSet<>());
        }
        return traits;
    }

    private static List<ModuleDef> modulesIn(Scope scope) {
        List<ModuleDef> modules = new ArrayList<>();
        for (Scope at = scope; at != null && !(at instanceof Scope.InModule); at = at.outer()) {
            if (at instanceof Scope.InBlock block) {
                modules.add(block.items());
            }
        }
        modules.add(scope.module());
        modules.add(LangItem.prelude(scope.crate()));
        return modules;
    }

    private static List<TraitDef> traitsWith(String member, ModuleDef module) {
        return module.traitsByMember(() -> traitsByMember(module)).getOrDefault(member, List.of());
    }

    private static Map<String, List<TraitDef>> traitsByMember(ModuleDef module) {
        Set<TraitDef> traits = new LinkedHashSet<>();
        collectTraits(module, module, traits, new HashSet<>());
        Map<String, List<TraitDef>> byMember = new HashMap<>();
        for (TraitDef trait : traits) {
            for (Def def : trait.members().all()) {
                if (!(def instanceof AliasDef)) {
                    byMember.computeIfAbsent(def.name(), name -> new ArrayList<>())
                            .add(trait);
                }
            }
        }
        return byMember;
    }

    private static void collectTraits(ModuleDef module, ModuleDef viewer, Set<TraitDef> traits, Set<ModuleDef> seen) {
        Cancellation.check();
        if (!seen.add(module)) {
            return;
        }
        for (ModuleDef.Entry entry : module.entries(Namespace.TYPE).values()) {
            if (entry.def() instanceof TraitDef trait && viewer.isWithin(entry.visibleIn())) {
                traits.add(trait);
            }
        }
        for (List<Import> imports : module.imports().values()) {
            for (Import single : imports) {
                // Resolving a library import reads a file, so skip those that cannot be traits.
                // The library's own code needs no trait that its module only re-exports.
                boolean reexport = module == viewer && single.visibleIn() == null && !LangItem.isPrelude(module);
                boolean possible = !module.isTrusted()
                        || (!reexport
                                && Character.isUpperCase(
                                        single.path().getLast().name().charAt(0)));
                if (possible
                        && viewer.isWithin(single.visibleIn())
                        && target(single, Namespace.TYPE) instanceof TraitDef trait) {
                    traits.add(trait);
                }
            }
        }
        for (Import glob : module.globs()) {
            if (viewer.isWithin(glob.visibleIn()) && target(glob, Namespace.TYPE) instanceof ModuleDef source) {
                collectTraits(source, viewer, traits, seen);
            }
        }
    }

    /** The name that a trait or type has where it is defined, if {@code name} is only an import's name for it. */
    public static String originalName(String name, Scope scope) {
        List<Import> imports = scope.module().imports().get(name);
        return imports == null ? name : imports.getFirst().path().getLast().name();
    }

    /** The macros that a crate's root defines or imports publicly by name. */
    public static List<Def> exportedMacros(ModuleDef root) {
        List<Def> macros = new ArrayList<>(root.items(Namespace.MACRO));
        for (String name : root.isStandard() ? Set.<String>of() : root.imports().keySet()) {
            ModuleDef.Entry entry = member(root, name, Namespace.MACRO);
            if (entry != null && entry.visibleIn() == null) {
                macros.add(entry.def());
            }
        }
        return macros;
    }
}

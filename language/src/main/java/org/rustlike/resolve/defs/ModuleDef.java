package org.rustlike.resolve.defs;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.Ident;

/** A module, or the nameless one that holds the items of a block. A library module is read on first use. */
public final class ModuleDef extends Def {
    /** A name that a module offers, and how far it is visible. */
    public record Entry(Def def, @Nullable ModuleDef visibleIn) {}

    private final @Nullable ModuleDef outer;
    private final boolean block;
    private final Map<Namespace, Map<String, Entry>> items = new EnumMap<>(Namespace.class);
    private final Map<String, List<Import>> imports = new LinkedHashMap<>();
    private final List<Import> globs = new ArrayList<>();

    private @Nullable Runnable loader;

    /** Whether its items are still to be read, or being read by some thread. */
    private volatile boolean incomplete;

    private volatile @Nullable Map<String, List<TraitDef>> traitsByMember;
    private String folder = "";
    private boolean inline;
    private List<Attribute> innerAttributes = List.of();
    private @Nullable Span extent;

    public ModuleDef(Site site, @Nullable ModuleDef outer, boolean block) {
        super(site);
        this.outer = outer;
        this.block = block;
        for (Namespace namespace : Namespace.values()) {
            items.put(namespace, new LinkedHashMap<>());
        }
    }

    @Override
    public String kind() {
        return "module";
    }

    /** The named module around this one. */
    public @Nullable ModuleDef outer() {
        return outer;
    }

    /** Whether this is {@code other} or lies inside it; null stands for everywhere. */
    public boolean isWithin(@Nullable ModuleDef other) {
        for (ModuleDef module = this; module != null; module = module.outer) {
            if (module == other) {
                return true;
            }
        }
        return other == null;
    }

    /** The {@code #![..]} attributes at the top of its file. */
    public List<Attribute> innerAttributes() {
        load();
        return innerAttributes;
    }

    /** The text that holds its items. */
    public Span extent() {
        return extent == null ? span() : extent;
    }

    /** The folder in which the files of its child modules lie: empty, or ending in a slash. */
    public String folder() {
        return folder;
    }

    /** Whether its items stand in braces, not in a file. */
    public boolean isInline() {
        return inline;
    }

    public void setLocation(String childFolder, boolean inBraces) {
        folder = childFolder;
        inline = inBraces;
    }

    public void setText(Span whole, List<Attribute> attributes) {
        extent = whole;
        innerAttributes = attributes;
    }

    /** The imports of single names, by the name that each brings in. */
    public Map<String, List<Import>> imports() {
        load();
        return imports;
    }

    public List<Import> globs() {
        load();
        return globs;
    }

    public void add(Import use) {
        Ident name = use.name();
        if (name == null) {
            globs.add(use);
        } else {
            imports.computeIfAbsent(name.name(), key -> new ArrayList<>(1)).add(use);
        }
    }

    /** The traits in scope here by the names of their members, which {@code search} finds on first use. */
    public Map<String, List<TraitDef>> traitsByMember(Supplier<Map<String, List<TraitDef>>> search) {
        Map<String, List<TraitDef>> known = traitsByMember;
        if (known == null) {
            known = search.get();
            traitsByMember = known;
        }
        return known;
    }

    /** Puts off reading the module's items until something asks for them. */
    public void loadLater(Runnable reading) {
        loader = reading;
        incomplete = true;
    }

    public void load() {
        if (incomplete) {
            crate().exclusively(this::runLoader);
        }
    }

    /** Says whether this call read the items. A loader may ask for its own module, and then sees the items so far. */
    private boolean runLoader() {
        Runnable pending = loader;
        if (pending == null) {
            return false;
        }
        loader = null;
        pending.run();
        incomplete = false;
        return true;
    }

    /** The items written in it, without imports. */
    public List<Def> items(Namespace namespace) {
        return entries(namespace).values().stream().map(Entry::def).toList();
    }

    public Map<String, Entry> entries(Namespace namespace) {
        load();
        return Objects.requireNonNull(items.get(namespace));
    }

    @Override
    public String path() {
        Def parent = parent();
        if (parent == null) {
            return "";
        }
        return block ? parent.path() : super.path();
    }
}

package org.rustlike.resolve;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Span;
import org.rustlike.syntax.Attribute;

/** A module, or the nameless one that holds the items of a block. A library module is read on first use. */
public final class ModuleDef extends Def {
    /** A name that a module offers, and how far it is visible. */
    record Entry(Def def, @Nullable ModuleDef visibleIn) {}

    private final @Nullable ModuleDef outer;
    private final boolean block;
    private final Map<Namespace, Map<String, Entry>> items = new EnumMap<>(Namespace.class);
    final Map<String, List<Import>> imports = new LinkedHashMap<>();
    final List<Import> globs = new ArrayList<>();

    @Nullable
    Runnable loader;

    @Nullable
    Map<String, List<TraitDef>> traitsByMember;

    /** The folder in which the files of its child modules lie: empty, or ending in a slash. */
    String folder = "";

    /** Whether its items stand in braces, not in a file. */
    boolean inline;

    List<Attribute> innerAttributes = List.of();

    @Nullable
    Span extent;

    ModuleDef(Site site, @Nullable ModuleDef outer, boolean block) {
        super(site);
        this.outer = outer;
        this.block = block;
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
        return innerAttributes;
    }

    /** The text that holds its items. */
    public Span extent() {
        return extent == null ? span() : extent;
    }

    public void load() {
        Runnable pending = loader;
        if (pending != null) {
            loader = null;
            pending.run();
        }
    }

    /** The items written in it, without imports. */
    public List<Def> items(Namespace namespace) {
        return entries(namespace).values().stream().map(Entry::def).toList();
    }

    Map<String, Entry> entries(Namespace namespace) {
        load();
        Map<String, Entry> entries = items.get(namespace);
        if (entries == null) {
            entries = new LinkedHashMap<>();
            items.put(namespace, entries);
        }
        return entries;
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

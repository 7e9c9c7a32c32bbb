package org.rustlike.resolve.defs;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.syntax.macros.MacroRules;
import org.rustlike.syntax.token.Lazy;
import org.rustlike.syntax.tree.Item;

/** A {@code macro_rules!} macro, or one that the compiler expands itself. */
public final class MacroDef extends Def {
    private final Item.@Nullable MacroRules item;
    private final Lazy<MacroRules> rules;

    public MacroDef(Site site, Item.@Nullable MacroRules item) {
        super(site);
        this.item = item;
        this.rules = Lazy.deferred(() -> MacroRules.compile(
                Objects.requireNonNull(item), site.scope().crate().diagnostics()));
    }

    public boolean isBuiltIn() {
        return item == null;
    }

    public MacroRules rules() {
        return rules.get();
    }

    @Override
    public String kind() {
        return "macro";
    }
}

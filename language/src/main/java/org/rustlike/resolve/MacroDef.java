package org.rustlike.resolve;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.syntax.Item;
import org.rustlike.syntax.Lazy;
import org.rustlike.syntax.macros.MacroRules;

/** A {@code macro_rules!} macro, or one that the compiler expands itself. */
public final class MacroDef extends Def {
    private final Item.@Nullable MacroRules item;
    private final Lazy<MacroRules> rules;

    MacroDef(Site site, Item.@Nullable MacroRules item) {
        super(site);
        this.item = item;
        this.rules = Lazy.deferred(() -> MacroRules.compile(
                Objects.requireNonNull(item), site.scope().crate().diagnostics()));
    }

    public boolean isBuiltIn() {
        return item == null;
    }

    MacroRules rules() {
        return rules.get();
    }

    @Override
    public String kind() {
        return "macro";
    }
}

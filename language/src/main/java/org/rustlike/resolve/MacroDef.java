package org.rustlike.resolve;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.syntax.Item;
import org.rustlike.syntax.macros.MacroRules;

/** A {@code macro_rules!} macro, or one that the compiler expands itself. */
public final class MacroDef extends Def {
    private final Item.@Nullable MacroRules item;
    private @Nullable MacroRules rules;

    MacroDef(Site site, Item.@Nullable MacroRules item) {
        super(site);
        this.item = item;
    }

    public boolean isBuiltIn() {
        return item == null;
    }

    MacroRules rules() {
        if (rules == null) {
            rules = MacroRules.compile(Objects.requireNonNull(item), crate().diagnostics());
        }
        return rules;
    }

    @Override
    public String kind() {
        return "macro";
    }
}

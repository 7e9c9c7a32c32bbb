package org.rustlike.resolve.defs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The item names visible at some point, as a chain from the innermost outward. Variables are in {@code Variables}. */
public sealed interface Scope {
    /** What lies around a crate's root module. */
    record Root(Crate crate) implements Scope {
        @Override
        public ModuleDef module() {
            return crate.root();
        }

        @Override
        public @Nullable Scope outer() {
            return null;
        }
    }

    /** A named module. Of the names around it, only macros reach in. */
    record InModule(ModuleDef module, Scope outer) implements Scope {
        @Override
        public Crate crate() {
            return module.crate();
        }
    }

    /** A block with items. */
    record InBlock(ModuleDef items, Scope outer) implements Scope {}

    /** The inside of an item: its generic parameters, and perhaps {@code Self}. */
    record Generics(Def owner, Scope outer) implements Scope {}

    /** The lifetimes of a {@code for<..>}. */
    record Binder(List<ParamDef> lifetimes, Scope outer) implements Scope {}

    /** The text after a {@code macro_rules!}. */
    record AfterMacro(MacroDef macro, Scope outer) implements Scope {
        @Override
        public Crate crate() {
            return macro.crate();
        }
    }

    /** The text after a macro call that had to wait. {@code macros} gets those that it defines, the last first. */
    record AfterCall(List<MacroDef> macros, Scope outer) implements Scope {}

    /** The {@code macro_rules!} macros in textual scope at {@code inner} but not yet at {@code outer}, the last first. */
    static List<MacroDef> macrosBetween(Scope inner, @Nullable Scope outer) {
        List<MacroDef> macros = new ArrayList<>();
        for (Scope at = inner; at != null && at != outer; at = at.outer()) {
            if (at instanceof AfterMacro after) {
                macros.add(after.macro);
            }
            if (at instanceof AfterCall after) {
                macros.addAll(after.macros);
            }
        }
        return macros;
    }

    @Nullable
    Scope outer();

    default Crate crate() {
        return Objects.requireNonNull(outer()).crate();
    }

    /** The nearest named module. */
    default ModuleDef module() {
        return Objects.requireNonNull(outer()).module();
    }
}

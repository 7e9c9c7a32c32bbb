package org.rustlike.resolve.names;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.MacroDef;
import org.rustlike.resolve.defs.ModuleDef;

/** The macros that need no import: the standard library's, the compiler's own, and those of {@code #[macro_use]} crates. */
public final class PreludeMacros {
    /** The built-in macro that a script's {@code print!(value)} stands for. */
    public static final String PRINT_VALUE = "print value";

    private static final Set<String> BUILT_IN = Set.of(
            "format_args",
            "format_args_nl",
            "stringify",
            "concat",
            "line",
            "column",
            "file",
            "module_path",
            "cfg",
            "compile_error",
            "cfg_select",
            "env",
            "option_env",
            "include",
            "include_str",
            "include_bytes",
            PRINT_VALUE);

    private PreludeMacros() {}

    public static @Nullable MacroDef find(String name, Crate user) {
        MacroDef imported = user.isStandard() ? null : user.macroPrelude().get(name);
        return imported != null ? imported : standard(name, user);
    }

    /** One of the standard library's. Those that it does not export are for its own modules. */
    public static @Nullable MacroDef standard(String name, Crate user) {
        Crate library = user.standard();
        Map<String, MacroDef> macros = standardMacros(user);
        if (BUILT_IN.contains(name)) {
            return macros.computeIfAbsent(name, key -> new MacroDef(library.site(key), null));
        }
        MacroDef macro = macros.get(name);
        return macro != null && (user == library || macro.has("macro_export")) ? macro : null;
    }

    public static List<String> names(Crate user) {
        return Stream.concat(standardMacros(user).values().stream(), user.macroPrelude().values().stream())
                .filter(macro -> macro.has("macro_export"))
                .map(Def::name)
                .toList();
    }

    private static Map<String, MacroDef> standardMacros(Crate user) {
        ((ModuleDef) LangItem.MACROS.in(user)).load();
        return user.standard().macroPrelude();
    }
}

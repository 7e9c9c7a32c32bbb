package org.rustlike.resolve.names;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.Import;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.syntax.token.Lazy;
import org.rustlike.syntax.tree.Ident;

/**
 * The public names of Rust's own standard library, which ours may lack. They tell a missing feature, which is
 * {@code unsupported}, from a mistake. The list is read only when a name is not found.
 */
public final class RustNames {
    /** Names by their owner: a module's or a type's path without {@code std::}, or a primitive's name in Rust's documentation. */
    private record Table(
            Map<String, Set<String>> items,
            Map<String, Set<String>> members,
            Map<String, Set<String>> impls,
            Map<String, Set<String>> unstable,
            Set<String> macros,
            Map<String, List<String>> pathsByName) {}

    private static final Lazy<Table> TABLE = Lazy.deferred(RustNames::read);

    private RustNames() {}

    private static Table read() {
        Table table = new Table(
                new HashMap<>(), new HashMap<>(), new HashMap<>(), new HashMap<>(), new HashSet<>(), new HashMap<>());
        try (InputStream in =
                Objects.requireNonNull(RustNames.class.getResourceAsStream("/org/rustlike/std-names.txt"))) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .forEach(line -> add(line.split("\t", -1), table));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return table;
    }

    private static void add(String[] fact, Table table) {
        if (!fact[0].equals("item")) {
            (fact[0].equals("members") ? table.members : fact[0].equals("impls") ? table.impls : table.unstable)
                    .put(fact[1], new HashSet<>(Arrays.asList(fact[2].split(" ", -1))));
            return;
        }
        int split = fact[1].lastIndexOf("::");
        String name = fact[1].substring(split < 0 ? 0 : split + 2);
        if (fact[2].equals("macro")) {
            table.macros.add(name);
            return;
        }
        table.items
                .computeIfAbsent(fact[1].substring(0, Math.max(split, 0)), key -> new HashSet<>())
                .add(name);
        table.pathsByName.computeIfAbsent(name, key -> new ArrayList<>()).add(fact[1]);
    }

    public static boolean hasMacro(String name) {
        return TABLE.get().macros.contains(name);
    }

    /** The stable names in a module, type or trait of ours, as Rust has it. */
    public static Set<String> namesIn(Def def) {
        return namesOf(def instanceof ModuleDef ? TABLE.get().items : TABLE.get().members, ownerKeys(def));
    }

    /** The error for a name that our {@code container} lacks and Rust's has; null if Rust's lacks it too. */
    public static @Nullable Diagnostic refusal(@Nullable Def container, Ident name) {
        if (container == null) {
            return null;
        }
        if (container.isStandard()) {
            return refusal(ownerKeys(container), container.name(), name);
        }
        for (Import glob : container instanceof ModuleDef module ? module.globs() : List.<Import>of()) {
            Def source = Names.target(glob, Namespace.TYPE);
            Diagnostic refusal = source != null && source.isStandard() ? refusal(source, name) : null;
            if (refusal != null) {
                return refusal;
            }
        }
        if (container.crate().isPublished() && wasRefused(name, container.crate())) {
            return Diagnostic.unsupported(
                    "`" + name + "` of the crate `" + container.crate().name() + "`", name.span());
        }
        return container.parent() == null && container.crate().isPublished()
                ? ProceduralMacros.importRefusal(container.crate(), name.name(), name.span())
                : null;
    }

    /** As above, for an owner by its keys. */
    public static @Nullable Diagnostic refusal(List<String> keys, String shownOwner, Ident name) {
        if (keys.isEmpty()) {
            return null;
        }
        Table table = TABLE.get();
        if (namesOf(table.items, keys).contains(name.name())
                || namesOf(table.members, keys).contains(name.name())) {
            return Diagnostic.unsupported("`" + shownOwner + "::" + name + "`", name.span());
        }
        return namesOf(table.unstable, keys).contains(name.name())
                ? Diagnostic.error("E0658", "`" + shownOwner + "::" + name + "` is not stable Rust", name.span())
                : null;
    }

    /** Whether items of several modules have this name, the preludes' copies apart. */
    public static boolean isSharedName(String name) {
        return TABLE.get().pathsByName.getOrDefault(name, List.of()).stream()
                        .filter(path -> !path.contains("prelude"))
                        .count()
                > 1;
    }

    /** The stable inherent members of a type, or the items of a trait. */
    public static Set<String> members(List<String> keys) {
        return namesOf(TABLE.get().members, keys);
    }

    /** The names of the traits that a type implements, for some arguments at least. */
    public static Set<String> traitsOf(List<String> keys) {
        return namesOf(TABLE.get().impls, keys);
    }

    private static Set<String> namesOf(Map<String, Set<String>> byOwner, List<String> keys) {
        return keys.stream()
                .flatMap(key -> byOwner.getOrDefault(key, Set.of()).stream())
                .collect(Collectors.toSet());
    }

    /** The public paths of Rust's that lead to this item in ours. Where it is defined may be neither's choice of path. */
    public static List<String> ownerKeys(Def def) {
        if (!def.isStandard()) {
            return List.of();
        }
        if (def.parent() == null) {
            return List.of("");
        }
        return TABLE.get().pathsByName.getOrDefault(def.name(), List.of()).stream()
                .filter(path -> leadsTo(path, def))
                .toList();
    }

    private static boolean leadsTo(String path, Def wanted) {
        Def found = wanted.crate().root();
        for (String name : path.split("::", -1)) {
            ModuleDef.Entry entry = Names.member(found, name, Namespace.TYPE);
            if (entry == null) {
                return false;
            }
            found = entry.def();
        }
        return found == wanted;
    }

    /** Whether a published crate has the name in a file of which we have refused a part, such as an {@code extern} block. */
    private static boolean wasRefused(Ident name, Crate crate) {
        Pattern word = Pattern.compile("\\b" + Pattern.quote(name.name()) + "\\b");
        return crate.exclusively(crate.diagnostics()::errors).stream()
                .map(error -> error.span().userSpan().file())
                .distinct()
                .anyMatch(file -> word.matcher(file.text()).find());
    }
}

package org.rustlike.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.rustlike.diagnostics.Expansion;
import org.rustlike.diagnostics.SourceFile;
import org.rustlike.syntax.Attribute;
import org.rustlike.syntax.GenericParams;
import org.rustlike.syntax.Item;
import org.rustlike.syntax.MacroCall;
import org.rustlike.syntax.Parser;
import org.rustlike.syntax.TokenTree;
import org.rustlike.syntax.TypeBound;
import org.rustlike.syntax.TypeExpr;
import org.rustlike.syntax.Visibility;
import org.rustlike.syntax.macros.MacroRules;

/** Lists the standard library's public items from its source, as the tables of {@code docs/std.md}. */
final class LibraryListing {
    private static final Path SOURCE = Repository.ROOT.resolve("language/src/main/resources/org/rustlike/std");

    /** The library writes the methods of numbers once, for these bounds. */
    private static final Map<String, String> NUMBERS = Map.of(
            "Integer",
            "every integer",
            "Signed",
            "signed integers",
            "Unsigned",
            "unsigned integers",
            "Float",
            "`f32`, `f64`");

    private final Map<String, MacroRules> macros = new HashMap<>();

    /** By public module, then by the heading of a row. */
    private final Map<String, Map<String, Set<String>>> rows = new TreeMap<>();

    private final Set<String> hiddenTypes = new HashSet<>();

    static String markdown() throws IOException {
        LibraryListing listing = new LibraryListing();
        listing.walk(read(SOURCE.resolve("lib.rs")), SOURCE, "std");
        StringBuilder text = new StringBuilder();
        listing.rows.forEach((module, byOwner) -> {
            text.append("\n## ").append(module).append("\n\n| Of | Items |\n|---|---|\n");
            byOwner.forEach((owner, names) -> {
                if (!listing.hiddenTypes.contains(module + owner)) {
                    text.append("| ")
                            .append(owner)
                            .append(" | `")
                            .append(String.join("` `", names))
                            .append("` |\n");
                }
            });
        });
        return text.toString();
    }

    private static List<Item> read(Path file) throws IOException {
        SourceFile source = new SourceFile(file.toString(), Files.readString(file), true);
        return Parser.trusted(diagnostics -> Parser.parseModule(source, diagnostics))
                .contents();
    }

    private void walk(List<Item> items, Path folder, String module) throws IOException {
        for (Item item : items) {
            switch (item) {
                case Item.MacroRules rules -> define(rules);
                case Item.Macro macro -> walk(expand(macro.call()), folder, module);
                case Item.Mod child
                when !isHidden(child) -> {
                    String name = child.name().name();
                    // The items of a private module are re-exported by its parent.
                    String shownAs = isPublic(child) || module.equals("std") ? module + "::" + name : module;
                    walk(
                            child.items() != null ? child.items() : read(folder.resolve(name + ".rs")),
                            folder.resolve(name),
                            shownAs);
                }
                case Item.Impl impl
                when impl.trait() == null ->
                    members(
                            module,
                            owner(impl),
                            impl.items().stream()
                                    .filter(LibraryListing::isPublic)
                                    .toList());
                case Item.Trait trait
                when isPublic(trait) -> {
                    add(module, "traits", trait.name().name());
                    members(
                            module,
                            "`" + trait.name() + "`",
                            trait.items().stream()
                                    .filter(member -> !isHidden(member))
                                    .toList());
                }
                case Item.Struct struct -> type(module, struct, struct.name().name());
                case Item.Enum enumeration ->
                    type(module, enumeration, enumeration.name().name());
                case Item.TypeAlias alias -> type(module, alias, alias.name().name());
                default -> members(module, "the module", isPublic(item) ? List.of(item) : List.of());
            }
        }
    }

    private void define(Item.MacroRules rules) {
        macros.put(rules.name().name(), Parser.trusted(diagnostics -> MacroRules.compile(rules, diagnostics)));
        if (Attribute.has(rules.attributes(), "macro_export")) {
            add("std", "macros", rules.name() + "!");
        }
    }

    private List<Item> expand(MacroCall call) {
        String name = call.path().last().name();
        List<TokenTree> tokens = Parser.trusted(
                diagnostics -> macros.get(name).expand(call, new Expansion(name, call.span(), 0, this), diagnostics));
        return Parser.trusted(diagnostics -> Parser.parseItems(tokens, call.span(), diagnostics));
    }

    private void type(String module, Item item, String name) {
        if (isPublic(item)) {
            add(module, "types", name);
        } else {
            hiddenTypes.add(module + "`" + name + "`");
        }
    }

    private void members(String module, String owner, List<Item> members) {
        for (Item member : members) {
            if (member instanceof Item.Fn function) {
                add(module, owner, function.name().name());
            } else if (member instanceof Item.Const constant) {
                add(module, owner, constant.name().name());
            }
        }
    }

    private static String owner(Item.Impl impl) {
        return switch (impl.selfType()) {
            case TypeExpr.Named named
            when named.path().last().name().equals("T") -> {
                GenericParams.TypeParam number =
                        (GenericParams.TypeParam) impl.generics().params().getFirst();
                yield NUMBERS.get(((TypeBound.Trait) number.bounds().getFirst())
                        .path()
                        .last()
                        .name());
            }
            case TypeExpr.Named named -> "`" + named.path().last().name() + "`";
            case TypeExpr.Dyn object ->
                "`dyn " + ((TypeBound.Trait) object.bounds().getFirst()).path() + "`";
            default -> "`" + impl.selfType().span().text() + "`";
        };
    }

    private void add(String module, String owner, String name) {
        rows.computeIfAbsent(
                        module,
                        unused -> new TreeMap<>(Comparator.comparing((String heading) -> heading.startsWith("`"))
                                .thenComparing(Comparator.naturalOrder())))
                .computeIfAbsent(owner, unused -> new TreeSet<>())
                .add(name);
    }

    private static boolean isPublic(Item item) {
        return item.visibility().kind() == Visibility.Kind.PUBLIC && !isHidden(item);
    }

    private static boolean isHidden(Item item) {
        return Attribute.has(item.attributes(), "doc");
    }
}

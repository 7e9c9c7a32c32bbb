package org.rustlike.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rustlike.source.Expansion;
import org.rustlike.source.Origin;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.macros.MacroRules;
import org.rustlike.syntax.parser.ParseSession;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.MacroCall;
import org.rustlike.syntax.tree.TypeBound;
import org.rustlike.syntax.tree.TypeExpr;
import org.rustlike.syntax.tree.UseTree;
import org.rustlike.syntax.tree.Visibility;

/** Finds the standard library's public names in its source. */
final class LibraryItems {
    enum Kind {
        MACRO,
        MODULE,
        REEXPORT,
        TRAIT,
        TYPE,
        VARIANT,
        FUNCTION,
        CONSTANT
    }

    /**
     * A public name. Its owner is empty for an item of the module, or else a type or trait as its impl writes it, or the
     * bound by which the library writes a method once for many numbers, such as {@code Integer}.
     */
    record Name(Kind kind, String module, String owner, String name) {}

    private final Map<String, MacroRules> macros = new HashMap<>();
    private final List<Name> names = new ArrayList<>();
    private final Set<List<String>> hiddenTypes = new HashSet<>();

    static List<Name> all() throws IOException {
        LibraryItems items = new LibraryItems();
        items.walk(read(Repository.LIBRARY.resolve("lib.rs")), Repository.LIBRARY, "std", true);
        return items.names.stream()
                .filter(name -> !items.hiddenTypes.contains(List.of(name.module(), name.owner())))
                .toList();
    }

    private static List<Item> read(Path file) throws IOException {
        SourceFile source = new SourceFile(file.toString(), Files.readString(file), Origin.STANDARD_LIBRARY);
        return SyntaxError.trusted(diagnostics -> Parser.parseModule(source, ParseSession.plain(diagnostics)))
                .contents();
    }

    /** {@code reachable} says whether a user's path can lead into the file that the items are in. */
    private void walk(List<Item> items, Path folder, String module, boolean reachable) throws IOException {
        for (Item item : items) {
            switch (item) {
                case Item.MacroRules rules -> define(rules);
                case Item.Macro macro -> walk(expand(macro.call(), false), folder, module, reachable);
                case Item.Mod child when !isHidden(child) -> module(child, folder, module);
                case Item.Use use when isPublic(use) && reachable -> reexports(module, use.tree());
                case Item.Impl impl
                when impl.trait() == null ->
                    members(
                            module,
                            owner(impl),
                            impl.items().stream()
                                    .flatMap(member -> member instanceof Item.Macro macro
                                            ? expand(macro.call(), true).stream()
                                            : Stream.of(member))
                                    .filter(LibraryItems::isPublic)
                                    .toList());
                case Item.Trait trait
                when isPublic(trait) -> {
                    add(Kind.TRAIT, module, "", trait.name().name());
                    members(
                            module,
                            trait.name().name(),
                            trait.items().stream()
                                    .filter(member -> !isHidden(member))
                                    .toList());
                }
                case Item.Struct struct -> type(module, struct, struct.name().name());
                case Item.Enum enumeration -> enumeration(module, enumeration);
                case Item.TypeAlias alias -> type(module, alias, alias.name().name());
                default -> members(module, "", isPublic(item) ? List.of(item) : List.of());
            }
        }
    }

    private void module(Item.Mod child, Path folder, String parent) throws IOException {
        String name = child.name().name();
        if (isPublic(child)) {
            add(Kind.MODULE, parent, "", name);
        }
        // The items of a private module are re-exported by its parent.
        String shownAs = isPublic(child) || parent.equals("std") ? parent + "::" + name : parent;
        walk(
                child.items() != null ? child.items() : read(folder.resolve(name + ".rs")),
                folder.resolve(name),
                shownAs,
                isPublic(child));
    }

    private void reexports(String module, UseTree tree) {
        if (tree instanceof UseTree.Group group) {
            group.children().forEach(child -> reexports(module, child));
        } else if (tree instanceof UseTree.Single single) {
            add(
                    Kind.REEXPORT,
                    module,
                    "",
                    (single.rename() != null ? single.rename() : single.path().getLast()).name());
        }
    }

    private void define(Item.MacroRules rules) {
        macros.put(rules.name().name(), SyntaxError.trusted(diagnostics -> MacroRules.compile(rules, diagnostics)));
        if (Attribute.has(rules.attributes(), "macro_export")) {
            add(Kind.MACRO, "std", "", rules.name().name());
        }
    }

    private List<Item> expand(MacroCall call, boolean inImpl) {
        String name = call.path().last().name();
        List<TokenTree> tokens = SyntaxError.trusted(diagnostics -> macros.get(name)
                .expand(call, new Expansion(name, call.span(), 0, this), ParseSession.plain(diagnostics)));
        return SyntaxError.trusted(diagnostics -> inImpl
                ? Parser.parseAssociatedItems(tokens, call.span(), ParseSession.plain(diagnostics))
                : Parser.parseItems(tokens, call.span(), ParseSession.plain(diagnostics)));
    }

    private void type(String module, Item item, String name) {
        if (isPublic(item)) {
            add(Kind.TYPE, module, "", name);
        } else {
            hiddenTypes.add(List.of(module, name));
        }
    }

    private void enumeration(String module, Item.Enum enumeration) {
        type(module, enumeration, enumeration.name().name());
        for (Item.Variant variant : enumeration.variants()) {
            if (!isHidden(variant.attributes())) {
                add(
                        Kind.VARIANT,
                        module,
                        enumeration.name().name(),
                        variant.name().name());
            }
        }
    }

    private void members(String module, String owner, List<Item> members) {
        for (Item member : members) {
            if (member instanceof Item.Fn function) {
                add(Kind.FUNCTION, module, owner, function.name().name());
            } else if (member instanceof Item.Const constant) {
                add(Kind.CONSTANT, module, owner, constant.name().name());
            }
        }
    }

    private static String owner(Item.Impl impl) {
        return switch (impl.selfType()) {
            case TypeExpr.Named named
            when named.path().last().name().equals("T") -> {
                GenericParams.TypeParam number =
                        (GenericParams.TypeParam) impl.generics().params().getFirst();
                yield ((TypeBound.Trait) number.bounds().getFirst())
                        .path()
                        .last()
                        .name();
            }
            case TypeExpr.Named named -> named.path().last().name();
            case TypeExpr.Dyn object ->
                "dyn " + ((TypeBound.Trait) object.bounds().getFirst()).path();
            default -> impl.selfType().span().text();
        };
    }

    private void add(Kind kind, String module, String owner, String name) {
        names.add(new Name(kind, module, owner, name));
    }

    private static boolean isPublic(Item item) {
        return item.visibility().kind() == Visibility.Kind.PUBLIC && !isHidden(item);
    }

    private static boolean isHidden(Item item) {
        return isHidden(item.attributes());
    }

    private static boolean isHidden(List<Attribute> attributes) {
        return attributes.stream()
                .anyMatch(
                        attribute -> attribute.name().equals("doc") && Attribute.has(attribute.arguments(), "hidden"));
    }
}

package org.rustlike.resolve.expand;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;
import org.rustlike.syntax.lexer.SourceDecoder;
import org.rustlike.syntax.parser.ParsedFile;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.Item;

/** Finds and parses the file of a {@code mod name;}, where rustc would look for it. */
final class ModuleLoader {
    private ModuleLoader() {}

    /** The items of a module, inline or from its file; none if an error is reported. Sets the module's folder. */
    static List<Item> itemsOf(Item.Mod mod, ModuleDef module, ModuleDef outer) {
        Attribute attribute = Attribute.find(module.attributes(), "path");
        String given = attribute == null ? null : attribute.stringValue();
        // A path attribute starts from the folder of its file, unless it stands in an inline module.
        String base =
                given != null && !outer.isInline() ? folderOf(mod.span().file().name()) : outer.folder();
        String target = given == null ? base + module.name() : given.startsWith("/") ? given : base + given;
        module.setLocation(target + "/", mod.items() != null);
        if (mod.items() != null) {
            module.setText(mod.span(), List.of());
            return mod.items();
        }
        Crate crate = module.crate();
        try {
            String name = given == null ? target + ".rs" : target;
            byte[] bytes = crate.files().read(name);
            if (given != null) {
                module.setLocation(folderOf(name), false);
            } else if (bytes == null || !crate.isTrusted()) {
                byte[] nested = crate.files().read(target + "/mod.rs");
                if (bytes != null && nested != null) {
                    return fail(
                            crate,
                            Diagnostic.error("E0761", "module `" + module + "` has two files", mod.span())
                                    .help("keep one of " + name + " and " + target + "/mod.rs"));
                }
                if (nested != null) {
                    name = target + "/mod.rs";
                }
                if (nested == null && bytes == null && crate.isScript()) {
                    name = target + ".rl";
                }
                bytes = bytes != null
                        ? bytes
                        : nested != null ? nested : crate.files().read(name);
            }
            if (bytes == null) {
                return fail(
                        crate,
                        Diagnostic.error(
                                        given == null ? "E0583" : null,
                                        "no file for module `" + module + "`",
                                        mod.span())
                                .help("create " + name));
            }
            return parse(name, bytes, mod, module);
        } catch (IOException refusal) {
            return fail(
                    crate,
                    Diagnostic.error(
                            null,
                            "cannot read the file of module `" + module + "`: " + refusal.getMessage(),
                            mod.span()));
        }
    }

    private static List<Item> parse(String name, byte[] bytes, Item.Mod mod, ModuleDef module) {
        Crate crate = module.crate();
        int depth = 0;
        for (ModuleDef outer = module; outer != null; outer = outer.outer()) {
            if (outer.span().file().name().equals(name) || ++depth > 100) {
                return fail(
                        crate, Diagnostic.error(null, "circular modules: " + name + " includes itself", mod.span()));
            }
        }
        SourceFile file = crate.isTrusted()
                ? new SourceFile(name, new String(bytes, StandardCharsets.UTF_8), crate.origin())
                : SourceDecoder.decode(name, bytes, crate.origin(), crate.diagnostics());
        if (file == null) {
            return List.of();
        }
        ParsedFile<List<Item>> parsed = Parser.parseModule(file, crate.parsing());
        module.setText(new Span(file, 0, file.text().length()), parsed.attributes());
        return parsed.contents();
    }

    static String folderOf(String file) {
        return file.substring(0, file.lastIndexOf('/') + 1);
    }

    private static List<Item> fail(Crate crate, Diagnostic error) {
        crate.diagnostics().report(error);
        return List.of();
    }
}

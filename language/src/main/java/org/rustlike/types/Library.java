package org.rustlike.types;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.diagnostics.SourceFile;
import org.rustlike.resolve.Crate;
import org.rustlike.resolve.Dialect;
import org.rustlike.resolve.ItemCollector;
import org.rustlike.syntax.Lazy;
import org.rustlike.syntax.Parser;
import org.rustlike.syntax.macros.Cfg;

/**
 * The standard library, read and checked piece by piece as programs name it. Any number of programs may share one.
 */
public final class Library {
    private static final String FOLDER = "std/";

    private final Diagnostics diagnostics = new Diagnostics(Integer.MAX_VALUE);
    private final Lazy<TypeContext> types = Lazy.deferred(() -> Cancellation.deferredDuring(this::readRoot));

    /** The library's own context, whose diagnostics stay empty unless the library has a bug. */
    public TypeContext types() {
        return types.get();
    }

    private TypeContext readRoot() {
        SourceFile root = new SourceFile(
                FOLDER + "lib.rs",
                new String(Objects.requireNonNull(read(FOLDER + "lib.rs")), StandardCharsets.UTF_8),
                true);
        Crate crate = new Crate(null, root, Dialect.RUST, new Cfg(false), Library::read, diagnostics);
        new ItemCollector(crate.root(), crate.rootScope())
                .collect(Parser.parseModule(root, diagnostics).contents());
        crate.share();
        return new TypeContext(crate, null);
    }

    private static byte @Nullable [] read(String name) {
        try (InputStream in = Library.class.getResourceAsStream("/org/rustlike/" + name)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

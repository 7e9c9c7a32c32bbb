package org.rustlike.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.expand.ItemCollector;
import org.rustlike.resolve.graph.CrateData;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.source.Origin;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.parser.Cfg;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.token.Lazy;

/**
 * The standard library, read and checked piece by piece as programs name it. Any number of programs may share one.
 */
public final class Library {
    private static final String FOLDER = "std/";

    private final Diagnostics diagnostics = new Diagnostics(Integer.MAX_VALUE);
    private final Lazy<CrateTypes> types = Lazy.deferred(() -> Cancellation.deferredDuring(this::readRoot));

    /** The library's own context, whose diagnostics stay empty unless the library has a bug. */
    CrateTypes types() {
        return types.get();
    }

    /** Its tree of modules, for tools that list it. */
    public Crate crate() {
        return types().crate();
    }

    /** Whether the JVM failed in the middle of reading it, so that new sources need a new one. */
    public boolean isDamaged() {
        CrateTypes read = types.peek();
        return read != null && read.crate().isDamaged();
    }

    private CrateTypes readRoot() {
        SourceFile root = new SourceFile(
                FOLDER + "lib.rs",
                new String(Objects.requireNonNull(read(FOLDER + "lib.rs")), StandardCharsets.UTF_8),
                Origin.STANDARD_LIBRARY);
        Crate crate = new Crate(
                new CrateData("std", root, Dialect.RUST, Cfg.debug(false), Library::read), null, Map.of(), diagnostics);
        new ItemCollector(crate.root(), crate.rootScope())
                .collect(Parser.parseModule(root, crate.parsing()).contents());
        crate.share();
        return new CrateTypes(crate, List.of());
    }

    private static byte @Nullable [] read(String name) {
        try (InputStream in = Library.class.getResourceAsStream("/org/rustlike/" + name)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

package org.rustlike.launcher.manifest;

import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.parser.Cfg;
import org.rustlike.syntax.parser.ParseSession;
import org.rustlike.syntax.parser.Parser;

/** The machine that a project's code is told it is built for, and the platforms that dependencies are for. */
public final class Platform {
    private static final String SYSTEM =
            System.getProperty("os.name").toLowerCase(Locale.ROOT).startsWith("mac") ? "macos" : "linux";

    /** Hardly any crate has vector code or assembly for this architecture, so crates take their portable paths. */
    public static final String ARCHITECTURE = "riscv64";

    public static final String TRIPLE =
            ARCHITECTURE + (SYSTEM.equals("macos") ? "-apple-darwin" : "gc-unknown-linux-gnu");

    private Platform() {}

    /** The options of {@code cfg}, each a name or {@code name=value}. */
    public static SortedSet<String> options(Profile profile) {
        boolean linux = SYSTEM.equals("linux");
        SortedSet<String> options = new TreeSet<>(List.of(
                "unix",
                "true",
                "target_family=unix",
                "target_os=" + SYSTEM,
                "target_arch=" + ARCHITECTURE,
                "target_env=" + (linux ? "gnu" : ""),
                "target_abi=",
                "target_vendor=" + (linux ? "unknown" : "apple"),
                "target_endian=little",
                "target_pointer_width=64",
                "panic=" + (profile.abortsOnPanic() ? "abort" : "unwind")));
        Stream.of("8", "16", "32", "64", "ptr").forEach(width -> options.add("target_has_atomic=" + width));
        if (profile.debugAssertions()) {
            options.add("debug_assertions");
        }
        if (profile.overflowChecks()) {
            options.add("overflow_checks");
        }
        return options;
    }

    public static boolean needs(Dependency dependency) {
        String platform = dependency.platform();
        if (platform == null || !platform.startsWith("cfg(")) {
            return platform == null || platform.equals(TRIPLE);
        }
        Diagnostics errors = new Diagnostics();
        SourceFile text = new SourceFile("platform", "#![" + platform + "]");
        boolean holds = new Cfg(options(new Profile(false, true, true, false)))
                        .configure(
                                Parser.parseModule(text, ParseSession.plain(errors))
                                        .attributes(),
                                errors)
                != null;
        if (errors.hasErrors()) {
            throw new ProjectError("the dependency `" + dependency.name() + "` is for `" + platform
                    + "`, which is no `cfg` expression");
        }
        return holds;
    }
}

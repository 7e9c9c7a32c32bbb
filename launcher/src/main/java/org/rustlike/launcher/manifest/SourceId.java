package org.rustlike.launcher.manifest;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Where a package comes from. */
public sealed interface SourceId {

    /** The package in this folder. */
    record Local(Path folder) implements SourceId {}

    /** {@code index} starts with {@code sparse+} or {@code registry+}. */
    record Registry(String index) implements SourceId {
        /** The default registry, as manifests and lock files name it, wherever it is really read from. */
        public static final Registry DEFAULT = new Registry("registry+https://github.com/rust-lang/crates.io-index");

        public static Registry at(String url) {
            return new Registry(url.matches("(sparse|registry)\\+.*") ? url : "registry+" + url);
        }
    }

    /** {@code reference} is empty, or such as {@code branch=main}, {@code tag=v1} or {@code rev=abc}. */
    record Git(String url, String reference) implements SourceId {}

    /** As a lock file has it, but for a git source's commit; empty for a folder. */
    default String text() {
        return switch (this) {
            case Local local -> "";
            case Registry registry -> registry.index;
            case Git git ->
                "git+" + git.url
                        + (git.reference.isEmpty()
                                ? ""
                                : "?"
                                        + URLEncoder.encode(git.reference, StandardCharsets.UTF_8)
                                                .replaceFirst("%3D", "="));
        };
    }
}

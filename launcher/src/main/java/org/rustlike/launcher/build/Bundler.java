package org.rustlike.launcher.build;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.rustlike.check.Bundle;
import org.rustlike.check.CheckedCrate;
import org.rustlike.launcher.manifest.Folders;
import org.rustlike.launcher.manifest.Manifest;
import org.rustlike.launcher.manifest.ProjectError;
import org.rustlike.resolve.graph.CrateData;
import org.rustlike.resolve.graph.Dialect;

/** Packs a package's library and all that it depends on into a {@link Bundle}. */
public final class Bundler {
    private final List<Bundle.Member> members = new ArrayList<>();
    private final Map<CheckedCrate, Integer> numbers = new HashMap<>();

    private Bundler() {}

    /** {@code builder} must be a portable one. */
    public static Bundle of(Manifest member, Builder builder) {
        Bundler bundler = new Bundler();
        bundler.add(builder.library(member));
        return new Bundle(bundler.members);
    }

    private int add(Builder.Unit unit) {
        Integer known = numbers.get(unit.crate());
        if (known != null) {
            return known;
        }
        SortedMap<String, Integer> dependencies = new TreeMap<>();
        unit.dependencies().forEach((name, dependency) -> dependencies.put(name, add(dependency)));
        unit.crate().readWhole();
        CrateData data = unit.data();
        SortedMap<String, ByteBuffer> files = new TreeMap<>(unit.files().filesRead);
        files.put(data.root().name(), ByteBuffer.wrap(data.root().text().getBytes(StandardCharsets.UTF_8)));
        addLicences(unit.manifest(), files);
        members.add(new Bundle.Member(
                data.name(),
                data.root().name(),
                data.root().origin().edition(),
                data.dialect() == Dialect.PROCEDURAL_MACROS,
                new TreeSet<>(data.cfg().options()),
                dependencies,
                unit.files().variablesRead,
                files));
        numbers.put(unit.crate(), members.size() - 1);
        return members.size() - 1;
    }

    private static void addLicences(Manifest manifest, Map<String, ByteBuffer> files) {
        List<Path> licences = new ArrayList<>(Folders.list(manifest.folder()));
        licences.removeIf(file ->
                !file.getFileName().toString().matches("(?i)(licen[cs]e|unlicense|copying|copyright|notice).*"));
        licences.add(manifest.folder().resolve(manifest.details().getOrDefault("license-file", "")));
        for (Path file : licences) {
            try {
                if (Files.isRegularFile(file)) {
                    files.put(
                            Builder.alias(manifest) + "/" + file.getFileName(),
                            ByteBuffer.wrap(Files.readAllBytes(file)));
                }
            } catch (IOException failure) {
                throw ProjectError.of("read `" + file + "`", failure);
            }
        }
    }
}

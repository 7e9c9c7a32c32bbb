package org.rustlike.launcher.manifest;

import java.util.Comparator;

/** One version of one package. */
public record PackageId(String name, Version version, SourceId source) implements Comparable<PackageId> {
    @Override
    public int compareTo(PackageId other) {
        return Comparator.comparing(PackageId::name)
                .thenComparing(PackageId::version)
                .thenComparing(id -> id.source.text())
                .thenComparing(id -> id.source.toString())
                .compare(this, other);
    }

    public boolean isLocal() {
        return source instanceof SourceId.Local;
    }

    @Override
    public String toString() {
        return name + " v" + version;
    }
}

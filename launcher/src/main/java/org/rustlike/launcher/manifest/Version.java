package org.rustlike.launcher.manifest;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A semantic version. {@code pre} and {@code build} are empty if it has none. */
public record Version(long major, long minor, long patch, String pre, String build) implements Comparable<Version> {
    private static final Pattern FORM = Pattern.compile(
            "(0|[1-9]\\d{0,17})\\.(0|[1-9]\\d{0,17})\\.(0|[1-9]\\d{0,17})(?:-([0-9A-Za-z.-]+))?(?:\\+([0-9A-Za-z.-]+))?");

    /** The release of Rust that RustLike follows. */
    public static final Version RUST = parse("1.95.0");

    public static Version parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException("`" + text + "` is no version, such as `1.2.3`");
        }
        return new Version(
                Long.parseLong(parts.group(1)),
                Long.parseLong(parts.group(2)),
                Long.parseLong(parts.group(3)),
                Objects.requireNonNullElse(parts.group(4), ""),
                Objects.requireNonNullElse(parts.group(5), ""));
    }

    /** A {@code rust-version}, which may leave out its last parts. */
    public static Version parsePartial(String text) {
        return parse(text + ".0".repeat(Math.max(0, 3 - text.split("\\.", -1).length)));
    }

    /** What compatible versions share. A graph has at most one version of a package from each series. */
    public String series() {
        return major > 0 ? Long.toString(major) : minor > 0 ? "0." + minor : "0.0." + patch;
    }

    @Override
    public int compareTo(Version other) {
        int order =
                Arrays.compare(new long[] {major, minor, patch}, new long[] {other.major, other.minor, other.patch});
        order = order != 0 ? order : comparePre(pre, other.pre);
        return order != 0 ? order : build.compareTo(other.build);
    }

    /** A release comes after all its pre-releases. */
    static int comparePre(String first, String second) {
        if (first.isEmpty() || second.isEmpty()) {
            return Boolean.compare(first.isEmpty(), second.isEmpty());
        }
        return Arrays.compare(
                first.split("\\.", -1),
                second.split("\\.", -1),
                Comparator.comparing((String part) -> !part.matches("\\d+"))
                        .thenComparingInt(part -> part.matches("\\d+") ? part.length() : 0)
                        .thenComparing(Comparator.naturalOrder()));
    }

    @Override
    public String toString() {
        return major + "." + minor + "." + patch + (pre.isEmpty() ? "" : "-" + pre)
                + (build.isEmpty() ? "" : "+" + build);
    }
}

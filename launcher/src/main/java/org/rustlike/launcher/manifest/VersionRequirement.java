package org.rustlike.launcher.manifest;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which versions a dependency admits: those that meet all of its comparisons. */
public record VersionRequirement(String text, List<Comparison> comparisons) {
    private static final Pattern FORM = Pattern.compile(
            "(>=|<=|[=<>~^])?\\s*(\\d{1,18})(?:\\.(\\d{1,18}|[*xX]))?(?:\\.(\\d{1,18}|[*xX]))?(?:-([0-9A-Za-z.-]+))?(?:\\+[0-9A-Za-z.-]+)?");

    /** That of a path or git dependency without a version, which admits pre-releases too. */
    public static final VersionRequirement ANY = new VersionRequirement("", List.of());

    /** An operator, and the one to three numbers that were written. */
    public record Comparison(String operator, List<Long> numbers, String pre) {
        private int compareNumbers(Version version, int count) {
            long[] parts = {version.major(), version.minor(), version.patch()};
            for (int i = 0; i < count; i++) {
                if (parts[i] != numbers.get(i)) {
                    return Long.compare(parts[i], numbers.get(i));
                }
            }
            return 0;
        }

        boolean admits(Version version) {
            int order = compareNumbers(version, numbers.size());
            if (order == 0 && numbers.size() == 3) {
                order = Version.comparePre(version.pre(), pre);
            }
            return switch (operator) {
                case "=" -> order == 0;
                case ">" -> order > 0;
                case ">=" -> order >= 0;
                case "<" -> order < 0;
                case "<=" -> order <= 0;
                case "~" -> order >= 0 && compareNumbers(version, Math.min(2, numbers.size())) == 0;
                default -> order >= 0 && compareNumbers(version, fixedByCaret()) == 0;
            };
        }

        /** A caret fixes the numbers up to the first that is not zero. */
        private int fixedByCaret() {
            int count = 1;
            while (count < numbers.size() && numbers.get(count - 1) == 0) {
                count++;
            }
            return count;
        }
    }

    public static VersionRequirement parse(String text) {
        List<Comparison> comparisons = new ArrayList<>();
        for (String part : text.strip().matches("[*xX](\\.[*xX]){0,2}") ? new String[0] : text.split(",", -1)) {
            Matcher form = FORM.matcher(part.strip());
            if (!form.matches()) {
                throw new IllegalArgumentException(
                        "`" + text + "` is no version requirement, such as `1.2` or `>=1, <3`");
            }
            List<Long> numbers = new ArrayList<>();
            boolean wildcard = false;
            for (int group = 2; group <= 4 && form.group(group) != null && !wildcard; group++) {
                wildcard = form.group(group).matches("[*xX]");
                if (!wildcard) {
                    numbers.add(Long.parseLong(form.group(group)));
                }
            }
            comparisons.add(new Comparison(
                    Objects.requireNonNullElse(form.group(1), wildcard ? "=" : "^"),
                    numbers,
                    Objects.requireNonNullElse(form.group(5), "")));
        }
        return new VersionRequirement(text, comparisons);
    }

    /** A pre-release is admitted only if a comparison names one of the same numbers. */
    public boolean admits(Version version) {
        return text.isEmpty()
                || (comparisons.stream().allMatch(comparison -> comparison.admits(version))
                        && (version.pre().isEmpty()
                                || comparisons.stream()
                                        .anyMatch(comparison -> !comparison.pre.isEmpty()
                                                && comparison.numbers.size() == 3
                                                && comparison.compareNumbers(version, 3) == 0)));
    }

    @Override
    public String toString() {
        return text.isEmpty() ? "*" : text;
    }
}

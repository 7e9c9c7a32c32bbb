package org.rustlike.diagnostics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
public final class NearNames {
    /** Comparing two names takes the product of their lengths. */
    private static final int MAX_LENGTH = 100;

    private NearNames() {}

    /** The candidate that differs only in case, or else the nearest within a third of the name's length in edits. */
    public static @Nullable String closest(String name, Iterable<String> candidates) {
        String best = null;
        int bestDistance = Math.max(name.length(), 3) / 3 + 1;
        for (String candidate : candidates) {
            Cancellation.check();
            if (name.length() > MAX_LENGTH
                    || candidate.equals(name)
                    || Math.abs(candidate.length() - name.length()) > bestDistance) {
                continue;
            }
            int distance = candidate.equalsIgnoreCase(name) ? 0 : distance(name, candidate);
            if (distance < bestDistance
                    || (distance == bestDistance && best != null && candidate.compareTo(best) < 0)) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return best;
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String left, String right) {
        int[] twoBack = new int[right.length() + 1];
        int[] previous = new int[right.length() + 1];
        Arrays.setAll(previous, column -> column);
        for (int i = 1; i <= left.length(); i++) {
            int[] row = new int[right.length() + 1];
            row[0] = i;
            for (int j = 1; j <= right.length(); j++) {
                int replace = previous[j - 1] + (left.charAt(i - 1) == right.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && left.charAt(i - 1) == right.charAt(j - 2)
                        && left.charAt(i - 2) == right.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
            twoBack = previous;
            previous = row;
        }
        return previous[right.length()];
    }
}

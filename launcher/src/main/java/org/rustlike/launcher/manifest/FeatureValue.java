package org.rustlike.launcher.manifest;

/** One entry of a feature's list: a feature, {@code dep:name}, {@code name/feature} or {@code name?/feature}. */
public sealed interface FeatureValue {
    record Own(String feature) implements FeatureValue {}

    record Enables(String dependency) implements FeatureValue {}

    /** A {@code weak} one does not enable the dependency. */
    record Forwarded(String dependency, String feature, boolean weak) implements FeatureValue {}

    static FeatureValue parse(String text) {
        int slash = text.indexOf('/');
        if (slash >= 0) {
            boolean weak = text.startsWith("?", slash - 1);
            return new Forwarded(text.substring(0, weak ? slash - 1 : slash), text.substring(slash + 1), weak);
        }
        return text.startsWith("dep:") ? new Enables(text.substring("dep:".length())) : new Own(text);
    }
}

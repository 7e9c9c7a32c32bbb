package org.rustlike.launcher.manifest;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entry of a dependency table.
 *
 * @param name its key, by which features and code refer to it
 * @param platform the triple or {@code cfg(..)} that it is for; null for all
 */
public record Dependency(
        String name,
        String packageName,
        VersionRequirement requirement,
        SourceId source,
        Kind kind,
        boolean optional,
        boolean defaultFeatures,
        List<String> features,
        @Nullable String platform) {
    /** Which targets may use it. */
    public enum Kind {
        NORMAL,
        DEVELOPMENT,
        BUILD
    }

    public Dependency from(SourceId other) {
        return new Dependency(
                name, packageName, requirement, other, kind, optional, defaultFeatures, features, platform);
    }
}

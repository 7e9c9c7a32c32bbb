package org.rustlike.launcher.manifest;

/** The settings of a build that change what a program does. */
public record Profile(boolean release, boolean debugAssertions, boolean overflowChecks, boolean abortsOnPanic) {
    /** Tests have a profile of their own, which starts from that for development, and they always unwind. */
    public static Profile of(Table root, boolean release, boolean testing) {
        Profile profile = new Profile(release, !release, !release, false)
                .with(root.table("profile").table(release ? "release" : "dev"));
        if (!testing) {
            return profile;
        }
        Profile tests = release ? profile : profile.with(root.table("profile").table("test"));
        return new Profile(release, tests.debugAssertions, tests.overflowChecks, false);
    }

    private Profile with(Table table) {
        boolean assertions = table.flag("debug-assertions", debugAssertions);
        return new Profile(
                release,
                assertions,
                table.flag("overflow-checks", overflowChecks),
                table.string("panic", "unwind").equals("abort"));
    }
}

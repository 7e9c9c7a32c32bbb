package org.rustlike.launcher.registry;

/** Tells the user what takes time. */
public interface Progress {
    /** A line that stays, such as {@code Downloaded semver v1.0.0}. */
    void status(String verb, String subject);

    /** A line that the next replaces. {@code total} is not positive if it is unknown. */
    void bar(String subject, long done, long total);

    void warning(String text);
}

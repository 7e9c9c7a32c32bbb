package org.rustlike.source;

/** What sets a crate apart from a stranger's script. The standard library has all of these. */
public enum Privilege {
    /** It may use what only the compiler understands: functions without bodies, number parameters, negative impls. */
    INTRINSICS,

    /** It may say {@code unsafe}. A host's script may not, unless the host allows that. */
    UNSAFE,

    /** It may start processes, as a build script and its dependencies do. */
    PROCESSES,

    /** It is a dependency that others have checked whole, so only the bodies that a program reaches are checked, and only for their types. */
    PUBLISHED,

    /** Its own tests have checked it whole, so a run reads and checks only what it needs, and skips the rules that give no types. */
    TRUSTED,

    /** Messages, traces and tools point past its code at the user's, and its private names do not exist for others. */
    INTERNAL
}

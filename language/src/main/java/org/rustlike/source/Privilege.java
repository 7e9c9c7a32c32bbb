package org.rustlike.source;

/** What sets a crate apart from a stranger's script. The standard library has all of these. */
public enum Privilege {
    /** It may use what only the compiler understands: functions without bodies, number parameters, negative impls. */
    INTRINSICS,

    /** It may say {@code unsafe}. A host's script may not, unless the host allows that. */
    UNSAFE,

    /** Its own tests have checked it whole, so a run reads and checks only what it needs, and skips the rules that give no types. */
    TRUSTED,

    /** Messages, traces and tools point past its code at the user's, and its private names do not exist for others. */
    INTERNAL
}

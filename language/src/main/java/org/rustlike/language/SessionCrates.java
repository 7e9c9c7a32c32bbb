package org.rustlike.language;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.rustlike.check.CheckedCrate;
import org.rustlike.check.Library;

/** The crates that the REPL's {@code :dep} has checked, and the library that they and the session share. */
public final class SessionCrates {
    /** The polyglot binding through which the launcher hands it to the language. */
    public static final String BINDING = "rustlike.crates";

    private final Library library = new Library();
    private final Map<String, CheckedCrate> crates = new ConcurrentHashMap<>();

    public Library library() {
        return library;
    }

    /** A name that the session knows already keeps its crate. */
    public void add(Map<String, CheckedCrate> more) {
        more.forEach(crates::putIfAbsent);
    }

    Map<String, CheckedCrate> all() {
        return crates;
    }
}

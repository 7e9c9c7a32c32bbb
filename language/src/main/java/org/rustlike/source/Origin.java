package org.rustlike.source;

import java.util.HashSet;
import java.util.Set;

/** What a file takes from the crate that it belongs to. */
public record Origin(Edition edition, Set<Privilege> privileges) {
    /** A lone file or script. */
    public static final Origin USER = of(Edition.E2021);

    public static final Origin STANDARD_LIBRARY = new Origin(Edition.E2021, Set.of(Privilege.values()));

    public static Origin of(Edition edition) {
        return new Origin(edition, Set.of());
    }

    public Origin with(Privilege privilege) {
        Set<Privilege> more = new HashSet<>(privileges);
        more.add(privilege);
        return new Origin(edition, Set.copyOf(more));
    }
}

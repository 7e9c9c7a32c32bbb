package org.rustlike.types;

import java.util.Map;
import org.rustlike.resolve.defs.Def;

/** Where Rust's own library defines an item, which {@code type_name} shows. */
final class LibraryPaths {
    private static final Map<String, String> KNOWN = Map.ofEntries(
            Map.entry("HashMap", "std::collections::hash::map"),
            Map.entry("HashSet", "std::collections::hash::set"),
            Map.entry("BTreeMap", "alloc::collections::btree::map"),
            Map.entry("BTreeSet", "alloc::collections::btree::set"),
            Map.entry("VecDeque", "alloc::collections::vec_deque"),
            Map.entry("BinaryHeap", "alloc::collections::binary_heap"),
            Map.entry("LinkedList", "alloc::collections::linked_list"),
            Map.entry("Range", "core::ops::range"),
            Map.entry("RangeInclusive", "core::ops::range"),
            Map.entry("Fn", "core::ops::function"),
            Map.entry("FnMut", "core::ops::function"),
            Map.entry("FnOnce", "core::ops::function"),
            Map.entry("ParseIntError", "core::num::error"),
            Map.entry("Arc", "alloc::sync"),
            Map.entry("Mutex", "std::sync::poison::mutex"));

    private LibraryPaths() {}

    static String of(Def def) {
        String module = def.path().replaceFirst("::.*", "");
        String crate =
                switch (module) {
                    case "string", "vec", "boxed", "rc", "borrow" -> "alloc";
                    case "io", "fs", "path", "env", "process", "collections", "sync" -> "std";
                    default -> "core";
                };
        return KNOWN.getOrDefault(def.name(), crate + "::" + module) + "::" + def.name();
    }
}

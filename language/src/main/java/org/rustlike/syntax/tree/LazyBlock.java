package org.rustlike.syntax.tree;

import org.rustlike.source.Span;
import org.rustlike.syntax.token.Lazy;

/** A function's body: parsed at once in the user's files, and on first use in the library's. */
public record LazyBlock(Lazy<Block> block, Span span) {
    public static LazyBlock of(Block block) {
        return new LazyBlock(Lazy.of(block), block.span());
    }

    public Block get() {
        return block.get();
    }
}

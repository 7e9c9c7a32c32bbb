package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.rustlike.tests.Embedded.assertFails;

import java.util.List;
import java.util.stream.IntStream;
import org.graalvm.polyglot.PolyglotException;
import org.junit.Rule;
import org.junit.Test;

/** The user's code panics while a collection moves its elements about, and a {@code Drop} then looks at what is left. */
public class InterruptedCollectionsTest {
    private static final String SCRIPT = """
            use std::{cell::Cell, cmp::Ordering, collections::BinaryHeap};

            thread_local!(static FUSE: Cell<i32> = Cell::new(-1));
            fn burn() { assert!(FUSE.replace(FUSE.get() - 1) != 0, "burnt") }

            #[derive(PartialEq, Eq)]
            struct Key(u32, String);
            impl Ord for Key { fn cmp(&self, other: &Key) -> Ordering { burn(); self.0.cmp(&other.0) } }
            impl PartialOrd for Key { fn partial_cmp(&self, other: &Key) -> Option<Ordering> { Some(self.cmp(other)) } }

            struct Owner<C>(C, fn(&C) -> &[Key]);
            impl<C> Drop for Owner<C> {
                fn drop(&mut self) {
                    let mut left: Vec<u32> = (self.1)(&self.0).iter().map(|key| key.0).collect();
                    left.sort();
                    println!("{left:?}");
                }
            }

            fn own<C: FromIterator<Key>>(fuse: i32, view: fn(&C) -> &[Key]) -> Owner<C> {
                let owner = Owner((0..40).map(|n| Key(n * 7 % 40, String::new())).collect(), view);
                FUSE.set(fuse);
                owner
            }

            fn sort(fuse: i32) { own(fuse, Vec::as_slice).0.sort() }
            fn retain(fuse: i32) { own(fuse, Vec::as_slice).0.retain(|key| { burn(); key.0 != 7 }) }
            fn dedup(fuse: i32) { own(fuse, Vec::as_slice).0.dedup_by(|key, _| { burn(); key.0 == 7 }) }
            fn push(fuse: i32) { own(fuse, BinaryHeap::as_slice).0.push(Key(40, String::new())) }
            fn pop(fuse: i32) { own(fuse, BinaryHeap::as_slice).0.pop(); }
            """;

    @Rule
    public final Embedded script = new Embedded();

    @Test
    public void aSortKeepsEveryElement() {
        assertLeaves("sort", IntStream.range(0, 150), IntStream.range(0, 40));
    }

    @Test
    public void retainKeepsWhatItHasNotSeen() {
        assertLeaves("retain", IntStream.range(2, 40), IntStream.range(0, 40).filter(key -> key != 7));
    }

    @Test
    public void dedupKeepsWhatItHasNotSeen() {
        assertLeaves("dedup", IntStream.range(1, 39), IntStream.range(0, 40).filter(key -> key != 7));
    }

    @Test
    public void aHeapKeepsWhatWasPushed() {
        assertLeaves("push", IntStream.range(0, 5), IntStream.range(0, 41));
    }

    @Test
    public void aHeapLosesOnlyWhatWasPopped() {
        assertLeaves("pop", IntStream.range(0, 5), IntStream.range(0, 39));
    }

    private void assertLeaves(String function, IntStream fuses, IntStream keys) {
        script.eval(SCRIPT);
        fuses.forEach(fuse -> assertFails(PolyglotException.class, "burnt", () -> script.call(function, fuse)));
        assertEquals(
                List.of(keys.boxed().toList().toString()),
                script.output().lines().distinct().toList());
    }
}

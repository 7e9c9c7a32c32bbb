package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.rustlike.tests.Embedded.assertFails;

import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** Unsafe code that a host has allowed stays within the host's limits. */
public class UnsafeInHostTest {
    private static final String BLOCKS = "use std::alloc::*; let layout = Layout::new::<[u64; 512]>();";

    @Rule
    public final Embedded script = new Embedded();

    @Before
    public void allowUnsafeCode() {
        script.builder().option("rustlike.AllowUnsafe", "true").option("rustlike.MaxHeap", "1MB");
    }

    private Value eval(String source) {
        return script.context().eval("rustlike", source);
    }

    private void assertStopped(String message, String source) {
        assertFalse(assertFails(PolyglotException.class, message, () -> eval(source))
                .isInternalError());
    }

    @Test
    public void blocksCountTowardTheHeapsLimit() {
        assertStopped("MaxHeap", BLOCKS + "for _ in 0..1000 { unsafe { alloc(layout) }; }");
    }

    @Test
    public void boxesCountWhileTheyAreRawPointers() {
        assertStopped("MaxHeap", "for _ in 0..1000 { Box::into_raw(Box::new([0u64; 512])); }");
    }

    @Test
    public void releasedMemoryCountsNoLonger() {
        assertEquals(7, eval(BLOCKS + """
                for _ in 0..1000 { unsafe {
                    dealloc(alloc(layout), layout);
                    drop(Vec::from_raw_parts(alloc_zeroed(layout).cast::<u64>(), 512, 512));
                } }
                7""").asInt());
    }

    @Test
    public void aHostValueCannotBeMadeFromBytes() {
        assertStopped("unsupported", "let _: polyglot::Value = unsafe { std::mem::transmute(8usize) };");
    }

    @Test
    public void aContextRunsOnAfterUndefinedBehaviour() {
        assertStopped("undefined behavior", "unsafe { *std::ptr::null::<u8>() }");
        assertEquals(2, eval("let n = 2; unsafe { *&raw const n }").asInt());
    }

    @Test
    public void referencesCrossTheBorderWhereTheyKeepTheirPlaces() {
        eval("fn twice(n: &i64) -> i64 { let p: *const i64 = n; unsafe { *p * 2 } } fn same(n: &i64) -> &i64 { n }");
        Value functions = script.context().getBindings("rustlike");
        assertEquals(8, functions.getMember("twice").execute(4).asInt());
        assertEquals(4, functions.getMember("same").execute(4).asInt());
    }
}

package org.rustlike.tests;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

/** A long-lived engine keeps nothing of closed contexts and dropped sources. */
public class LeakTest {
    @Test
    public void manyContextsAndSourcesFitASmallHeap() throws Exception {
        assertEquals("22000", SmallJvm.run(64, Churn.class, "20000", "2000"));
    }
}

package org.rustlike.tests;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.rustlike.check.Checker;
import org.rustlike.check.Library;
import org.rustlike.diagnostics.TextRenderer;

/** A run checks only the library code that it reaches; this checks all of it. */
public class LibraryTest {
    @Test
    public void wholeLibraryPassesTheTypeAndBorrowChecks() {
        assertEquals("", new TextRenderer(false).render(new Checker(new Library()).checkLibrary()));
    }
}

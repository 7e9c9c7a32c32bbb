package org.rustlike.tests;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Test;

/** Keeps the tables of {@code docs/std.md} in step with the library; {@code -Dregenerate=true} writes them anew. */
public class LibraryListingTest {
    private static final String MARKER = "<!-- What follows is generated. -->\n";

    @Test
    public void thePageListsWhatTheLibraryHas() throws IOException {
        Path page = Repository.ROOT.resolve("docs/std.md");
        String written = Files.readString(page);
        String current = written.substring(0, written.indexOf(MARKER) + MARKER.length()) + LibraryListing.markdown();
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(page, current);
        }
        assertEquals("run the tests with -Dregenerate=true", current, Files.readString(page));
    }
}

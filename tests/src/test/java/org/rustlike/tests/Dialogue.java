package org.rustlike.tests;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text that arrives from a process or a socket, and is waited for piece by piece. */
final class Dialogue {
    private static final long PATIENCE_MILLIS = 90_000;

    private final StringBuilder unread = new StringBuilder();

    static Dialogue reading(InputStream stream) {
        Dialogue dialogue = new Dialogue();
        Thread.ofVirtual().start(() -> {
            byte[] buffer = new byte[1 << 16];
            try {
                for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                    dialogue.add(new String(buffer, 0, count, StandardCharsets.UTF_8));
                }
            } catch (IOException closed) {
                dialogue.add("[" + closed.getMessage() + "]");
            }
        });
        return dialogue;
    }

    synchronized void add(CharSequence text) {
        unread.append(text);
        notifyAll();
    }

    /** Waits for a match, and skips all up to its end. */
    synchronized MatchResult expect(String regex) throws InterruptedException {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (true) {
            Matcher matcher = Pattern.compile(regex).matcher(unread.toString());
            if (matcher.find()) {
                unread.delete(0, matcher.end());
                return matcher.toMatchResult();
            }
            assertTrue("no " + regex + " in: " + unread, System.currentTimeMillis() < deadline);
            wait(1000);
        }
    }
}

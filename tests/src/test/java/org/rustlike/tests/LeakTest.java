package org.rustlike.tests;

import static org.junit.Assert.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.Test;

/** A long-lived engine keeps nothing of closed contexts and dropped sources. */
public class LeakTest {
    @Test
    public void manyContextsAndSourcesFitASmallHeap() throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-XX:+UseSerialGC",
                        "-XX:+ExitOnOutOfMemoryError",
                        "--enable-native-access=ALL-UNNAMED",
                        "--sun-misc-unsafe-memory-access=allow",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Churn.class.getName(),
                        "20000",
                        "2000")
                .redirectErrorStream(true)
                .start();
        assertEquals("22000", new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip());
    }
}

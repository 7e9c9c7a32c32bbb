package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.junit.After;
import org.junit.ClassRule;
import org.junit.Test;

/** Uses the packaged {@code rlk} as its users do: from a shell, a terminal, Chrome's DevTools and an editor. */
public class DistributionTest {
    @ClassRule
    public static final Distribution INSTALLED = new Distribution();

    private static final String PROGRAM = """
            fn spin(rounds: u64) -> u64 {
                let label = String::from("spin");
                let kept = label;
                (0..rounds).fold(0, |sum, n| (sum + n * n) % 1000)
            }
            fn main() {
                println!("{}", spin(3_000_000));
            }
            """;

    private Process process;
    private int requests;

    @After
    public void endProcess() {
        if (process != null) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    private static String rlk() {
        return INSTALLED.rlk().toString();
    }

    private static String program() throws IOException {
        return INSTALLED.write("spin.rs", PROGRAM).toString();
    }

    private Dialogue start(String... command) throws IOException {
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        return Dialogue.reading(process.getInputStream());
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    @Test
    public void runsThroughALinkWithAnEmptyPath() throws IOException, InterruptedException {
        Path link = Files.createSymbolicLink(INSTALLED.getRoot().toPath().resolve("link"), INSTALLED.rlk());
        assertEquals(
                new Outcome(0, "500\n", ""),
                Outcome.ofProcess(List.of("env", "-i", "PATH=", link.toString(), "-e", "250 * 2")));
        assertTrue(Outcome.ofProcess(List.of("env", "-i", "PATH=", link.toString(), "--version"))
                .out()
                .contains("JIT: on"));
        // With this option, a cache that does not fit the new folder is an error.
        assertEquals(
                "1\n",
                Outcome.ofProcess(List.of("env", "JAVA_TOOL_OPTIONS=-XX:AOTMode=on", rlk(), "-e", "1"))
                        .out());
    }

    @Test
    public void hasTheLicencesOfWhatItBundles() throws IOException {
        Path licences = INSTALLED.rlk().resolve("../../licences").normalize();
        Map<String, String> phrases = Map.of(
                "THIRD-PARTY.txt", "truffle-api",
                "truffle-api.txt", "permission is hereby granted",
                "compiler.txt", "GNU General Public License",
                "jline.md", "Redistribution and use",
                "java-runtime/java.base/LICENSE", "CLASSPATH");
        for (Map.Entry<String, String> each : phrases.entrySet()) {
            assertTrue(
                    each.getKey(),
                    Files.readString(licences.resolve(each.getKey())).contains(each.getValue()));
        }
    }

    @Test
    public void needsNoFolderThatItCanWriteTo() throws IOException, InterruptedException {
        Outcome outcome = Outcome.ofProcess(List.of("env", "XDG_CACHE_HOME=/dev/null/cache", rlk(), "--version"));
        assertEquals("", outcome.err());
        assertTrue(outcome.out(), outcome.out().contains("JIT: on"));
    }

    /** The shell makes the names, since this JVM may itself be in the plain locale. */
    @Test
    public void readsNamesInThePlainLocale() throws IOException, InterruptedException {
        String script = """
                cd "$1"; name=$(printf 'gr\\303\\266\\303\\237e')
                echo 'print!(std::env::args().nth(1).unwrap())' >"$name.rl"
                LC_ALL=C "$0" "$name.rl" "$name"; rm "$name.rl"
                """;
        assertEquals(
                new Outcome(0, "größe\n", ""),
                Outcome.ofProcess(
                        List.of("sh", "-c", script, rlk(), INSTALLED.getRoot().toString())));
    }

    @Test
    public void runsAScriptWithAShebang() throws IOException, InterruptedException {
        Path script = INSTALLED.write("greet", "#!/usr/bin/env rlk\nprint!(std::env::args().nth(1).unwrap());\n");
        assertTrue(script.toFile().setExecutable(true));
        assertEquals(
                new Outcome(0, "Ada\n", ""),
                Outcome.ofProcess(List.of("env", "PATH=" + INSTALLED.rlk().getParent(), script.toString(), "Ada")));
    }

    @Test
    public void profilersNameTheUsersFunctions() throws IOException, InterruptedException {
        assertTrue(Outcome.ofProcess(List.of(rlk(), "--cputracer", program()))
                .out()
                .matches("(?s).*spin::\\{\\{closure}} *\\| *3000000.*"));
        Path graph = INSTALLED.getRoot().toPath().resolve("flames.svg");
        assertEquals(
                0,
                Outcome.ofProcess(List.of(
                                rlk(),
                                "--cpusampler=flamegraph",
                                "--cpusampler.Period=1",
                                "--cpusampler.OutputFile=" + graph,
                                program()))
                        .status());
        assertTrue(Files.readString(graph).contains("\"spin\""));
    }

    @Test
    public void replWorksInATerminal() throws IOException, InterruptedException {
        Path loaded = INSTALLED.write("loaded.rl", "fn triple(n: u32) -> u32 { n * 3 }");
        Dialogue screen = start(
                "env",
                "TERM=xterm",
                "HOME=" + INSTALLED.getRoot(),
                "script",
                "-qec",
                "stty cols 120 rows 40; exec '" + rlk() + "'",
                "/dev/null");
        type(screen, "let quantity = 20\r", "");
        type(screen, "fn double(n: u32) -> u32 {\rn * 2\r}\r", "\\.\\. ");
        type(screen, "double(quan\t) + 1\r", "41\r\n");
        type(screen, ":load " + loaded + "\r", "");
        type(screen, "quantity = triple(quantity); quantity\r", "60\r\n");
        type(screen, "\u001bOA\r", "180\r\n");
        type(screen, ":type vec![quantity]\r", "Vec<u32>");
        type(screen, "quantity - 200\r", "attempt to subtract with overflow");
        type(screen, "print!(6 * 7); loop {}\r", "42\r\n");
        press("\u0003");
        screen.expect("interrupted");
        type(screen, ":vars\r", "quantity: u32 = 180");
        type(screen, "\u0004", "");
        assertTrue(process.waitFor(1, TimeUnit.MINUTES));
        assertEquals(0, process.exitValue());
        assertTrue(Files.readString(INSTALLED.getRoot().toPath().resolve(".rlk_history"))
                .contains("let quantity"));
    }

    /** Waits until the editor asks for a new input, which it starts by turning on bracketed paste. */
    private void type(Dialogue screen, String keys, String answer) throws IOException, InterruptedException {
        screen.expect("\\[\\?2004h[^>]*>> ");
        press(keys);
        screen.expect(answer);
    }

    private void press(String keys) throws IOException {
        process.getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    @Test
    public void speaksChromesProtocol() throws IOException, InterruptedException {
        Dialogue console = start(rlk(), "--inspect=" + freePort(), program());
        URI address =
                URI.create(console.expect("ws://127\\.0\\.0\\.1:\\S+(?=\\s)").group());
        Dialogue events = new Dialogue();
        try (HttpClient client =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build()) {
            WebSocket socket = client.newWebSocketBuilder()
                    .buildAsync(address, new WebSocket.Listener() {
                        @Override
                        public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
                            events.add(text);
                            return WebSocket.Listener.super.onText(from, text, last);
                        }
                    })
                    .join();
            BiConsumer<String, String> send = (method, params) -> socket.sendText(
                            ("{'id':" + ++requests + ",'method':'" + method + "','params':{" + params + "}}")
                                    .replace('\'', '"'),
                            true)
                    .join();
            try {
                List.of("Runtime.enable", "Debugger.enable", "Runtime.runIfWaitingForDebugger")
                        .forEach(method -> send.accept(method, ""));
                events.expect("Debugger.paused");
                send.accept("Debugger.setBreakpointByUrl", "'urlRegex':'.*spin.rs','lineNumber':3");
                send.accept("Debugger.resume", "");
                events.expect("\"functionName\":\"spin\"");
                send.accept(
                        "Debugger.evaluateOnCallFrame", "'callFrameId':'0','expression':'rounds + kept.len() as u64'");
                events.expect("3000004");
                send.accept("Debugger.setBreakpointsActive", "'active':false");
                send.accept("Debugger.resume", "");
                console.expect("(?m)^\\d+$");
            } finally {
                socket.abort();
            }
        }
    }

    @Test
    public void speaksTheDebugAdapterProtocol() throws IOException, InterruptedException {
        int port = freePort();
        String program = program();
        Dialogue console = start(rlk(), "--dap=" + port, "--dap.WaitAttached", "--dap.Suspend=false", program);
        console.expect("listening");
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            Dialogue events = Dialogue.reading(socket.getInputStream());
            request(
                    socket,
                    "initialize",
                    "'adapterID':'rustlike','linesStartAt1':true,'columnsStartAt1':true,'pathFormat':'path'");
            events.expect("\"initialized\"");
            request(socket, "attach", "");
            request(
                    socket,
                    "setBreakpoints",
                    "'source':{'path':'" + program + "'},'breakpoints':[{'line':4,'condition':'rounds > 5'}]");
            request(socket, "configurationDone", "");
            events.expect("\"stopped\"");
            request(socket, "stackTrace", "'threadId':1");
            events.expect("\"name\":\"spin\"");
            request(socket, "scopes", "'frameId':1");
            request(
                    socket,
                    "variables",
                    "'variablesReference':"
                            + events.expect("\"variablesReference\":(\\d+)").group(1));
            events.expect("<moved>");
        }
    }

    private void request(Socket socket, String command, String arguments) throws IOException {
        String body = ("{'seq':" + ++requests + ",'type':'request','command':'" + command + "','arguments':{"
                        + arguments + "}}")
                .replace('\'', '"');
        socket.getOutputStream()
                .write(("Content-Length: " + body.length() + "\r\n\r\n" + body).getBytes(StandardCharsets.UTF_8));
    }
}

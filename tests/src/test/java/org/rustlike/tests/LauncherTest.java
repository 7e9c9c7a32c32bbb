package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.rustlike.launcher.Main;
import org.rustlike.launcher.Terminal;

/** The commands, options and exit statuses of {@code rlk}. */
public class LauncherTest {
    private static final String TESTS = """
            #[test] fn adds() { println!("hidden"); assert_eq!(1 + 1, 2); }
            #[test] #[should_panic(expected = "boom")] fn explodes() { panic!("boom"); }
            #[test] #[ignore] fn slow() { panic!(); }
            mod broken {
                #[test] fn asserts() { println!("shown"); assert_eq!(1, 2); }
                #[test] fn errs() -> Result<(), String> { Err("no".to_string()) }
                #[test] #[should_panic] fn stays_calm() {}
            }
            """;

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void runsCodeFromAnArgumentOrStandardInput() throws Exception {
        assertEquals(new Outcome(0, "3\n", ""), rlk("-e", "1 + 2"));
        assertEquals(new Outcome(0, "piped\n", ""), Outcome.ofCommand("\"piped\"", "-"));
        assertEquals(new Outcome(0, "(1, true)\n", ""), Outcome.ofCommand("(1, true)"));
    }

    @Test
    public void argumentsAfterTheFileAreThePrograms() throws Exception {
        String file = write("args.rl", "std::env::args().skip(1).collect::<Vec<_>>()");
        assertEquals(new Outcome(0, "[\"--help\", \"b c\"]\n", ""), rlk(file, "--help", "b c"));
    }

    @Test
    public void modulesAreFoundBesideTheFileAndNamedInPanics() throws Exception {
        String module = write("helper.rs", "pub fn fail() {\n    panic!(\"deep\");\n}");
        assertFails(
                101,
                "panicked at " + module + ":2:5:\ndeep\n",
                rlk(write("main.rs", "mod helper;\nfn main() { helper::fail() }")));
    }

    @Test
    public void aCompileErrorRunsNothing() throws Exception {
        assertFails(1, "error[E0308]", rlk("-e", "print!(1); let x: bool = 1;"));
    }

    @Test
    public void mainThatGivesAnErrorFails() throws Exception {
        assertFails(
                1, "Error: \"bad\"\n", rlk(write("a.rs", "fn main() -> Result<(), &'static str> { Err(\"bad\") }")));
    }

    @Test
    public void wrongCallsAreRefused() throws Exception {
        assertFails(2, "no such file", rlk(folder.getRoot() + "/missing.rl"));
        assertFails(2, "is a folder", rlk(folder.getRoot().toString()));
        assertFails(2, "--frobnicate", rlk("--frobnicate", "-e", "1"));
        assertFails(2, "needs an argument", rlk("-e"));
        assertFails(2, "needs a file", rlk("check"));
        assertFails(2, "takes a file", rlk("test"));
    }

    @Test
    public void aFileThatIsNotTextIsACompileError() throws Exception {
        Path file = Files.write(folder.getRoot().toPath().resolve("latin.rl"), new byte[] {'"', (byte) 0xE9, '"'});
        assertFails(1, "UTF-8", rlk(file.toString()));
    }

    @Test
    public void checkWarnsWhereRunningIsSilent() throws Exception {
        String file = write("unused.rs", "fn main() { let unused = 1; println!(\"ran\"); }");
        assertEquals(new Outcome(0, "ran\n", ""), rlk(file));
        assertFails(0, "warning", rlk("check", file));
    }

    @Test
    public void checkWritesOneLineOfJsonForEachError() throws Exception {
        Outcome outcome = rlk("check", "--message-format=json", write("two.rs", "fn main() { a(); b(); }"));
        assertFails(1, "\"E0425\"", outcome);
        assertEquals(
                2,
                outcome.err()
                        .lines()
                        .filter(line -> line.startsWith("{") && line.endsWith("}"))
                        .count());
    }

    @Test
    public void testReportsAsCargoDoes() throws Exception {
        Outcome outcome = rlk("test", write("tests.rs", TESTS));
        assertEquals(101, outcome.status());
        assertContains("test explodes - should panic ... ok\ntest slow ... ignored\n", outcome.out());
        assertContains("---- broken::asserts stdout ----\nshown\n", outcome.out());
        assertContains("---- broken::errs stdout ----\nError: \"no\"\n", outcome.out());
        assertContains(
                "test result: FAILED. 2 passed; 3 failed; 1 ignored; 0 measured; 0 filtered out;", outcome.out());
        assertFalse(outcome.out().contains("hidden"));
    }

    @Test
    public void eachTestIsAThreadWhoseOutputIncludesThatOfItsThreads() throws Exception {
        Outcome outcome = rlk("test", write("threads.rs", """
                use std::{cell::Cell, thread};
                thread_local!(static SEEN: Cell<bool> = Cell::new(false));
                fn greet() {
                    assert!(!SEEN.replace(true));
                    let name = thread::current().name().unwrap().to_string();
                    thread::spawn(move || println!("for {name}")).join().unwrap();
                }
                #[test] fn b() { greet(); panic!("meant"); }
                #[test] fn a() { greet(); thread::spawn(|| loop { println!("chatter"); thread::yield_now() }); }
                #[test] fn c() { greet(); }
                """));
        assertContains("test a ... ok\ntest b ... FAILED\ntest c ... ok\n", outcome.out());
        assertContains("---- b stdout ----\nfor b\n\nthread 'b' panicked", outcome.out());
        assertFalse(
                outcome.out(),
                outcome.out().contains("chatter") || outcome.out().contains("for a"));
    }

    @Test(timeout = 120_000)
    public void aProgramEndsWhileItsThreadWaitsForInput() throws Exception {
        String file = write("reader.rs", """
                fn main() {
                    let (tx, rx) = std::sync::mpsc::channel();
                    std::thread::spawn(move || std::io::stdin().lines().for_each(|line| tx.send(line).unwrap()));
                    println!("{:?}", rx.recv());
                }
                """);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PipedOutputStream keyboard = new PipedOutputStream();
                PipedInputStream in = new PipedInputStream(keyboard)) {
            keyboard.write("typed\n".getBytes(StandardCharsets.UTF_8));
            assertEquals(
                    0,
                    Main.run(
                            List.of(file),
                            new Terminal(in, out, new PrintStream(out, true, StandardCharsets.UTF_8), "")));
        }
        assertEquals("Ok(Ok(\"typed\"))\n", out.toString(StandardCharsets.UTF_8));
    }

    @Test
    public void testTakesAFilter() throws Exception {
        Outcome outcome = rlk("test", write("tests.rs", TESTS), "adds");
        assertEquals(0, outcome.status());
        assertContains("test result: ok. 1 passed; 0 failed; 0 ignored; 0 measured; 5 filtered out;", outcome.out());
    }

    @Test
    public void printNodesShowsEachFunctionWithItsLines() throws Exception {
        Outcome outcome =
                rlk("--print-nodes", "-e", "fn twice(n: i32) -> i32 {\n    n * 2\n}\nprintln!(\"ran {}\", twice(4));");
        assertContains("fn twice\n", outcome.out());
        assertContains("Integer.Multiply i32    // 2: n * 2\n", outcome.out());
        assertFalse(outcome.out().contains("ran 8"));
    }

    @Test
    public void helpAndVersion() throws Exception {
        assertContains("rlk check FILE", rlk("--help").out());
        assertContains("JIT: o", rlk("--version").out());
    }

    @Test
    public void aClosedPipeEndsTheProgramSilently() throws Exception {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), closed, new PrintStream(err, true, StandardCharsets.UTF_8), "");
        assertEquals(141, Main.run(List.of("-e", "loop { println!(\"y\"); }"), terminal));
        assertEquals(0, err.size());
    }

    @Test
    public void aLongListIsDroppedByRecursion() throws Exception {
        assertEquals(new Outcome(0, "1\n", ""), rlk("-e", """
                struct Node(Option<Box<Node>>, std::rc::Rc<()>);
                let shared = std::rc::Rc::new(());
                let head = None;
                for _ in 0..50_000 { head = Some(Box::new(Node(head, shared.clone()))); }
                drop(head);
                std::rc::Rc::strong_count(&shared)
                """));
    }

    @Test
    public void recursionGoesDeep() throws Exception {
        assertEquals(
                new Outcome(0, "100000\n", ""),
                rlk("-e", "fn depth(n: u32) -> u32 { if n == 0 { 0 } else { depth(n - 1) + 1 } } depth(100000)"));
    }

    @Test
    public void traceHeapFollowsAnObjectToItsClosingBrace() throws Exception {
        Outcome outcome = rlk("--trace-heap", "-e", """
                fn shout(text: String) {
                    println!("{text}!");
                }
                let first = String::from("hi");
                let second = first;
                shout(second);
                std::mem::forget(Box::new(1));
                """);
        assertEquals(new Outcome(0, "hi!\n", """
                alloc #1 String first <eval>:4
                move  #1 String first -> second <eval>:5
                move  #1 String second -> text <eval>:1
                free  #1 String text <eval>:3
                alloc #2 Box<u32> (temporary) <eval>:7
                move  #2 Box<u32> (temporary) -> forget() <eval>:7
                heap: 2 allocated, 1 freed, 1 live
                  live #2 Box<u32> forget() <eval>:7
                """), outcome);
    }

    private static Outcome rlk(String... arguments) throws InterruptedException {
        return Outcome.ofCommand("", arguments);
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.getRoot().toPath().resolve(name), text).toString();
    }

    private static void assertFails(int status, String message, Outcome outcome) {
        assertEquals(outcome.err(), status, outcome.status());
        assertEquals("", outcome.out());
        assertContains(message, outcome.err());
    }

    private static void assertContains(String part, String text) {
        assertTrue(text, text.contains(part));
    }

    @Test
    public void aTestThatRunsOutOfStackOrMemoryFailsNoOther() throws Exception {
        Outcome outcome = Outcome.ofCommand("""
    #[test] fn a_recurses() { fn down(n: u64) -> u64 { down(n + 1) + 1 } down(0); }
    #[test] fn b_passes() {}
    #[test] fn c_allocates() { Vec::<u8>::with_capacity(1 << 40); }
    #[test] fn d_passes() {}
    """, "--rustlike.MaxCallDepth=100", "test", "-");
        assertTrue(
                outcome.out(),
                outcome.out().contains("test b_passes ... ok\ntest c_allocates ... FAILED\ntest d_passes ... ok\n"));
        assertEquals(101, outcome.status());
    }

    /** Linux refuses to synchronise {@code /dev/null}, which shows that the request has reached it. */
    @Test
    public void syncAllAsksTheSystem() throws InterruptedException {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        assertEquals(
                "true\n",
                Outcome.ofCommand("", "-e", "std::fs::File::create(\"/dev/null\").unwrap().sync_all().is_err()")
                        .out());
    }
}

package org.rustlike.tests;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.rules.ExternalResource;
import org.rustlike.launcher.manifest.Folders;

/** A sparse registry on the loopback address, with the packages that a test publishes. */
final class LoopbackRegistry extends ExternalResource {
    /** The status and path of each request. */
    final List<String> requests = new CopyOnWriteArrayList<>();

    /** How many of the next requests fail with a server's error. */
    final AtomicInteger failures = new AtomicInteger();

    volatile boolean cutsDownloads;
    final Map<String, byte[]> files = new ConcurrentHashMap<>();
    private HttpServer server;

    @Override
    protected void before() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
        files.put("/index/config.json", bytes("{\"dl\": \"" + url() + "/files/{crate}/{version}\"}"));
    }

    @Override
    protected void after() {
        server.stop(0);
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Makes it stand in for the default registry. */
    void configure(Sandbox sandbox) throws IOException {
        sandbox.write(
                ".cargo/config.toml",
                "[source.crates-io]\nreplace-with = \"test\"\n[source.test]\nregistry = \"sparse+" + url()
                        + "/index/\"\n");
    }

    private void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        byte[] body = files.get(path);
        String tag = "\"" + Arrays.hashCode(body) + "\"";
        int status = failures.getAndUpdate(left -> Math.max(0, left - 1)) > 0
                ? 503
                : body == null ? 404 : tag.equals(exchange.getRequestHeaders().getFirst("If-None-Match")) ? 304 : 200;
        requests.add(status + " " + path);
        exchange.getResponseHeaders().add("ETag", tag);
        exchange.getResponseHeaders().add("Connection", "close");
        try (exchange) {
            exchange.sendResponseHeaders(status, status == 200 ? body.length : -1);
            if (status == 200) {
                exchange.getResponseBody()
                        .write(body, 0, cutsDownloads && path.startsWith("/files") ? body.length / 2 : body.length);
            }
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** A package without dependencies, whose library has its version as a constant. */
    void publish(String name, String version) throws IOException {
        publish(name, version, "\"deps\": [], \"features\": {}", "", "pub const VERSION: &str = \"" + version + "\";");
    }

    /** {@code fields} are those of its line in the index, and {@code tables} the same in its manifest's terms. */
    void publish(String name, String version, String fields, String tables, String code) throws IOException {
        String top = name + "-" + version;
        publish(
                name,
                version,
                fields,
                archive(Map.of(
                        new TarArchiveEntry(top + "/Cargo.toml"),
                        "[package]\nname = \"" + name + "\"\nversion = \"" + version + "\"\nedition = \"2021\"\n"
                                + tables,
                        new TarArchiveEntry(top + "/src/lib.rs"),
                        code,
                        new TarArchiveEntry(top + "/LICENSE"),
                        "The licence of " + name)));
    }

    void publish(String name, String version, String fields, byte[] archive) {
        files.put("/files/" + name + "/" + version, archive);
        String folder = name.length() < 3
                ? name.length() + "/"
                : name.length() == 3
                        ? "3/" + name.charAt(0) + "/"
                        : name.substring(0, 2) + "/" + name.substring(2, 4) + "/";
        files.merge(
                "/index/" + folder + name,
                bytes("{\"name\": \"" + name + "\", \"vers\": \"" + version + "\", \"v\": 2, \"cksum\": \""
                        + Folders.sha256(archive) + "\", " + fields + "}\n"),
                (old, line) ->
                        bytes(new String(old, StandardCharsets.UTF_8) + new String(line, StandardCharsets.UTF_8)));
    }

    static byte[] archive(Map<TarArchiveEntry, String> entries) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(out))) {
            for (Map.Entry<TarArchiveEntry, String> entry : entries.entrySet()) {
                entry.getKey().setSize(bytes(entry.getValue()).length);
                tar.putArchiveEntry(entry.getKey());
                tar.write(bytes(entry.getValue()));
                tar.closeArchiveEntry();
            }
        }
        return out.toByteArray();
    }
}

package org.rustlike.launcher.registry;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rustlike.launcher.manifest.CargoConfig;
import org.rustlike.launcher.manifest.ProjectError;

/** Fetches files, through the configured proxy, and tries again after a failure that may pass. */
record Http(CargoConfig config, Progress progress) {
    private static final int MAX_BYTES = 512 << 20;
    private static final long FIRST_PAUSE_MILLIS = 250;
    private static final long MAX_PAUSE_MILLIS = 10_000;

    /** {@code validator} is the header with which to ask whether the body has changed, or empty. */
    record Response(int status, ByteArrayOutputStream body, String validator) {}

    /** Gives any answer but a server's error. {@code subject} names a long download for the progress bar. */
    Response get(String url, String validator, @Nullable String subject) {
        long retries = number("retry", "net", 3);
        for (int attempt = 0; ; attempt++) {
            String problem;
            try {
                Response response = attempt(url, validator, subject);
                if (response.status < 500 && response.status != 429) {
                    return response;
                }
                problem = "the server answers " + response.status;
            } catch (IOException failure) {
                problem = failure instanceof UnknownHostException
                        ? "the host `" + failure.getMessage() + "` is unknown"
                        : String.valueOf(failure.getMessage());
            } catch (IllegalArgumentException wrong) {
                throw new ProjectError("`" + url + "` is no URL that can be fetched");
            }
            if (attempt >= retries) {
                throw new ProjectError("cannot fetch " + url + ": " + problem
                        + "\nhelp: `--offline` uses only what has been downloaded");
            }
            progress.warning(problem + "; trying " + url + " again");
            pause(Math.min(MAX_PAUSE_MILLIS, FIRST_PAUSE_MILLIS << Math.min(attempt, 10)));
        }
    }

    private long number(String key, String table, long otherwise) {
        String text = config.setting(key, table);
        return text != null && text.matches("\\d{1,6}") ? Long.parseLong(text) : otherwise;
    }

    private static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new ProjectError("interrupted");
        }
    }

    private Response attempt(String url, String validator, @Nullable String subject) throws IOException {
        URI address = URI.create(url);
        if (!url.matches("https?://.*")) {
            throw new IllegalArgumentException(url);
        }
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection(proxyFor(address));
        int timeout = (int) number("timeout", "http", 30) * 1000;
        connection.setConnectTimeout(timeout);
        connection.setReadTimeout(timeout);
        connection.setRequestProperty("User-Agent", "rustlike");
        connection.setRequestProperty("Accept", "*/*");
        if (validator.contains(": ")) {
            String[] header = validator.split(": ", 2);
            connection.setRequestProperty(header[0], header[1]);
        }
        int status = connection.getResponseCode();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        if (status == HttpURLConnection.HTTP_OK) {
            read(connection, body, subject);
        }
        String tag = connection.getHeaderField("ETag");
        String date = connection.getHeaderField("Last-Modified");
        return new Response(
                status, body, tag != null ? "If-None-Match: " + tag : date != null ? "If-Modified-Since: " + date : "");
    }

    private void read(HttpURLConnection connection, ByteArrayOutputStream body, @Nullable String subject)
            throws IOException {
        long length = connection.getContentLengthLong();
        byte[] piece = new byte[1 << 16];
        try (InputStream in = connection.getInputStream()) {
            for (int count = in.read(piece); count >= 0; count = in.read(piece)) {
                body.write(piece, 0, count);
                if (body.size() > MAX_BYTES) {
                    throw new ProjectError(connection.getURL() + " is larger than 512 MiB");
                }
                if (subject != null) {
                    progress.bar(subject, body.size(), length);
                }
            }
        }
        if (body.size() < length) {
            throw new IOException("the download was cut off after " + body.size() + " of " + length + " bytes");
        }
    }

    private Proxy proxyFor(URI address) {
        String host = String.valueOf(address.getHost());
        String proxy = config.setting("proxy", "http");
        if (proxy == null) {
            proxy = variable(address.getScheme() + "_proxy");
        }
        boolean exempt = Stream.of(variable("no_proxy").split(",", -1))
                .map(name -> name.strip().replaceFirst("^\\.", ""))
                .anyMatch(name ->
                        name.equals("*") || host.equals(name) || (!name.isEmpty() && host.endsWith("." + name)));
        if (proxy.isEmpty() || exempt) {
            return Proxy.NO_PROXY;
        }
        URI server = URI.create(proxy.contains("://") ? proxy : "http://" + proxy);
        return new Proxy(
                server.getScheme().startsWith("socks") ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
                new InetSocketAddress(server.getHost(), server.getPort() < 0 ? 1080 : server.getPort()));
    }

    private String variable(String name) {
        return config.environment()
                .getOrDefault(name, config.environment().getOrDefault(name.toUpperCase(Locale.ROOT), ""));
    }
}

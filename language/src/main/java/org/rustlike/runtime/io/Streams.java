package org.rustlike.runtime.io;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.algorithm.Bytes;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.limits.Limits;
import org.rustlike.runtime.value.Slice;

/** A context's standard streams. Output is buffered, and flushed before anything that could be seen to overtake it. */
public final class Streams {
    private static final int BUFFER_SIZE = 1 << 14;

    private final InputStream in;
    private final OutputStream out;
    private final OutputStream err;
    private final boolean flushLines;
    private final Limits limits;
    private byte[] buffer = new byte[0];
    private int buffered;
    private @Nullable ByteArrayOutputStream capture;

    public Streams(InputStream in, OutputStream out, OutputStream err, boolean flushLines, Limits limits) {
        this.limits = limits;
        this.in = in;
        this.out = out;
        this.err = err;
        this.flushLines = flushLines;
    }

    /** Sends both output streams to {@code target}, or with null to their own places again. */
    public void capture(@Nullable ByteArrayOutputStream target) {
        capture = target;
    }

    /** What a script prints, as far as its limit allows. */
    @TruffleBoundary
    public void write(Slice bytes, boolean toError) {
        int allowed = limits.allowOutput(bytes.length());
        if (toError) {
            writeErr(bytes.bytes(), bytes.offset(), allowed);
        } else {
            writeOut(bytes.bytes(), bytes.offset(), allowed);
        }
        if (allowed < bytes.length()) {
            throw limits.outputExceeded();
        }
    }

    private void writeOut(byte[] bytes, int offset, int length) {
        if (capture != null) {
            capture.write(bytes, offset, length);
            return;
        }
        if (length > BUFFER_SIZE - buffered) {
            flush();
        }
        if (length > BUFFER_SIZE) {
            send(out, bytes, offset, length);
            return;
        }
        if (buffer.length == 0) {
            buffer = new byte[BUFFER_SIZE];
        }
        System.arraycopy(bytes, offset, buffer, buffered, length);
        buffered += length;
        if (flushLines && Bytes.findByte(bytes, offset, length, (byte) '\n') >= 0) {
            flush();
        }
    }

    private void writeErr(byte[] bytes, int offset, int length) {
        if (capture != null) {
            capture.write(bytes, offset, length);
            return;
        }
        flush();
        send(err, bytes, offset, length);
    }

    @TruffleBoundary
    public void printOut(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        writeOut(bytes, 0, bytes.length);
    }

    @TruffleBoundary
    public void printErr(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        writeErr(bytes, 0, bytes.length);
    }

    public boolean isBuffering() {
        return buffered > 0;
    }

    public void flush() {
        if (buffered > 0) {
            int length = buffered;
            buffered = 0;
            send(out, buffer, 0, length);
        }
    }

    /** The number of bytes read, 0 at the end, or an error number negated. */
    @TruffleBoundary
    public long read(Slice target) {
        flush();
        try {
            return Math.max(0, in.read(target.bytes(), target.offset(), target.length()));
        } catch (IOException e) {
            return -FileAccess.OTHER;
        }
    }

    @TruffleBoundary
    private static void send(OutputStream stream, byte[] bytes, int offset, int length) {
        try {
            stream.write(bytes, offset, length);
            stream.flush();
        } catch (IOException e) {
            throw Stop.exit(Stop.PIPE_CLOSED);
        }
    }
}

package org.rustlike.runtime.io;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.algorithm.Bytes;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.limits.Limits;
import org.rustlike.runtime.sync.StreamLock;
import org.rustlike.runtime.sync.WaitQueues;
import org.rustlike.runtime.value.Slice;

/** A context's standard streams. Output is buffered, and flushed before anything that could be seen to overtake it. */
public final class Streams {
    /** The number of standard output. */
    public static final int OUTPUT = 1;

    private static final int BUFFER_SIZE = 1 << 14;

    private final InputStream in;
    private final OutputStream out;
    private final OutputStream err;
    private final boolean flushLines;
    private final Limits limits;
    private final List<StreamLock> locks;
    private final BackgroundInput backgroundInput;
    private byte[] buffer = new byte[0];
    private int buffered;
    private boolean shared;
    /** Null until some thread's output is captured. */
    private @Nullable ThreadLocal<@Nullable ByteArrayOutputStream> captures;

    public Streams(
            InputStream in, OutputStream out, OutputStream err, boolean flushLines, Limits limits, WaitQueues queues) {
        this.locks = List.of(new StreamLock(queues), new StreamLock(queues), new StreamLock(queues));
        this.backgroundInput = new BackgroundInput(in, queues);
        this.limits = limits;
        this.in = in;
        this.out = out;
        this.err = err;
        this.flushLines = flushLines;
    }

    /** From now on several threads use the streams. */
    public void share() {
        shared = true;
    }

    /** The lock that scripts take for standard input (0), output (1) or error (2). */
    public StreamLock lock(int stream) {
        return locks.get(stream);
    }

    public void abandonLocks(long thread) {
        locks.forEach(lock -> lock.abandon(thread));
    }

    /** Sends all that the running thread prints to {@code target}, or with null to the streams again. */
    public void capture(@Nullable ByteArrayOutputStream target) {
        if (captures == null && target != null) {
            captures = new ThreadLocal<>();
        }
        if (captures != null) {
            captures.set(target);
        }
    }

    public @Nullable ByteArrayOutputStream captured() {
        return captures == null ? null : captures.get();
    }

    /** Starts counting toward {@code MaxOutput} afresh. */
    public void restartOutput() {
        if (shared) {
            restartLocked();
        } else {
            limits.restartOutput();
        }
    }

    @TruffleBoundary
    private synchronized void restartLocked() {
        limits.restartOutput();
    }

    /** What a script prints, as far as its limit allows. */
    @TruffleBoundary
    public void write(Slice bytes, boolean toError) {
        if (shared) {
            synchronized (this) {
                writeAllowed(bytes, toError);
            }
        } else {
            writeAllowed(bytes, toError);
        }
    }

    private void writeAllowed(Slice bytes, boolean toError) {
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
        ByteArrayOutputStream capture = captured();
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
        ByteArrayOutputStream capture = captured();
        if (capture != null) {
            capture.write(bytes, offset, length);
            return;
        }
        flush();
        send(err, bytes, offset, length);
    }

    @TruffleBoundary
    public synchronized void printOut(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        writeOut(bytes, 0, bytes.length);
    }

    @TruffleBoundary
    public synchronized void printErr(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        writeErr(bytes, 0, bytes.length);
    }

    public boolean isBuffering() {
        return buffered > 0;
    }

    public void flush() {
        if (buffered > 0) {
            sendBuffer();
        }
    }

    @TruffleBoundary
    private synchronized void sendBuffer() {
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
        if (shared) {
            return backgroundInput.read(target);
        }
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

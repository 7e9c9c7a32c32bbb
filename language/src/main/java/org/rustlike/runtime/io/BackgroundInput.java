package org.rustlike.runtime.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.rustlike.runtime.sync.WaitQueues;
import org.rustlike.runtime.value.Slice;

/**
 * Reads standard input for a program that has threads. Nothing can cut a read from a stream short, yet the program must be
 * able to end while one of its threads waits for a line. So the read is done by a thread that is no part of the context.
 */
final class BackgroundInput {
    private static final int MAX_READ = 1 << 16;

    private final InputStream in;
    private final WaitQueues queues;
    private ByteBuffer unread = ByteBuffer.allocate(0);
    private volatile boolean reading;
    /** Whether the latest read has yet to be answered with {@link #status}, as it gave no bytes. */
    private boolean empty;

    private long status;

    BackgroundInput(InputStream in, WaitQueues queues) {
        this.in = in;
        this.queues = queues;
    }

    /** As {@link Streams#read}. */
    long read(Slice target) {
        while (true) {
            synchronized (this) {
                if (unread.hasRemaining() || target.length() == 0) {
                    int count = Math.min(unread.remaining(), target.length());
                    unread.get(target.bytes(), target.offset(), count);
                    return count;
                }
                if (empty) {
                    empty = false;
                    return status;
                }
                if (!reading) {
                    byte[] room = new byte[Math.min(target.length(), MAX_READ)];
                    Thread.ofPlatform().name("rustlike-input").daemon().start(() -> fill(room));
                    reading = true;
                }
            }
            queues.await(null, this, () -> reading, Long.MAX_VALUE);
        }
    }

    private void fill(byte[] room) {
        int count = -FileAccess.OTHER;
        try {
            count = Math.max(0, in.read(room));
        } catch (IOException ignored) {
            // The count is an error number already.
        } finally {
            synchronized (this) {
                unread = ByteBuffer.wrap(room, 0, Math.max(0, count));
                empty = count <= 0;
                status = count;
                reading = false;
            }
            queues.wakeAll(this);
        }
    }
}

package org.rustlike.runtime.io;

import com.oracle.truffle.api.TruffleSafepoint;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;

/**
 * An open file.
 *
 * @param channel the channel that reads, and whose position is the file's
 * @param writer the same channel, unless the file both reads and appends: Java has no channel that does both
 */
record OpenFile(SeekableByteChannel channel, SeekableByteChannel writer, boolean appends) {
    private static final int ZEROS_AT_ONCE = 1 << 16;

    long write(ByteBuffer bytes) throws IOException {
        int written = writer.write(bytes);
        if (channel != writer) {
            channel.position(channel.size());
        }
        return written;
    }

    /** {@code from} is 0 for the start, 1 for the current position and 2 for the end. */
    long seek(long from, long offset) throws IOException {
        long base = from == 0 ? 0 : from == 1 ? channel.position() : channel.size();
        return channel.position(base + offset).position();
    }

    void setLength(long length) throws IOException {
        long position = channel.position();
        long missing = length - channel.size();
        if (missing > 0 && !appends) {
            writer.position(length - 1).write(ByteBuffer.allocate(1));
        }
        // A channel that appends can leave no hole, so every zero is written.
        while (missing > 0 && appends) {
            missing -= writer.write(ByteBuffer.allocate((int) Math.min(missing, ZEROS_AT_ONCE)));
            TruffleSafepoint.poll(null);
        }
        writer.truncate(length);
        channel.position(position);
    }

    /** Waits until the disk has the file, if the channel can do so. */
    void sync() throws IOException {
        if (writer instanceof FileChannel file) {
            file.force(true);
        }
    }

    void close() throws IOException {
        try (channel) {
            writer.close();
        }
    }
}

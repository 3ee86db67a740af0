package dev.htmlform.validator.servlet.internal.page;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** The bytes that a page writes, up to a limit. As in a container, what comes after the end is ignored. */
final class PageBuffer extends ServletOutputStream {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(8192);
    private final int limit;
    private boolean closed;
    private boolean overflowed;

    PageBuffer(int limit) {
        this.limit = limit;
    }

    /** Reads a stream to its end, under the same limit. */
    static byte[] read(InputStream in, int limit) throws IOException {
        PageBuffer buffer = new PageBuffer(limit);
        in.transferTo(buffer);
        return buffer.toByteArray();
    }

    /** Throws if the limit was passed, since a page's writer swallows the first exception. */
    byte[] toByteArray() throws IOException {
        requireWithinLimit();
        return bytes.toByteArray();
    }

    void clear() {
        bytes.reset();
        overflowed = false;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] source, int offset, int length) throws IOException {
        if (!closed) {
            overflowed |= length > limit - bytes.size();
            requireWithinLimit();
            bytes.write(source, offset, length);
        }
    }

    private void requireWithinLimit() throws IOException {
        if (overflowed) {
            throw new IOException("The page is larger than the limit maxPageSize (" + limit + ")");
        }
    }

    @Override
    public void close() {
        closed = true;
    }

    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public void setWriteListener(WriteListener listener) {
        throw new IllegalStateException("The request is not asynchronous");
    }
}

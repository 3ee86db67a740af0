package dev.htmlform.validator.model;

import java.io.IOException;
import java.io.InputStream;

/** A submitted file. Rules read only as much of it as they need. One with no name and no bytes is no upload. */
public interface Upload {
    /** {@return the name that the client gave the file, which is not safe to use as a path} */
    String fileName();

    /** {@return the media type that the client declared, or the empty string} */
    String contentType();

    /** {@return the length in bytes} */
    long size();

    /**
     * Opens the content from its start.
     *
     * @return a new stream, which the caller closes
     * @throws IOException if the content cannot be read
     */
    InputStream openStream() throws IOException;

    /**
     * Makes an upload of bytes in memory.
     *
     * @param fileName the file's name
     * @param contentType the declared media type
     * @param content the bytes, which are copied
     * @return the upload
     */
    static Upload of(String fileName, String contentType, byte[] content) {
        return new MemoryUpload(fileName, contentType, content.clone());
    }
}

package dev.htmlform.validator.model;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Objects;

final class MemoryUpload implements Upload {
    private final String fileName;
    private final String contentType;
    private final byte[] content;

    MemoryUpload(String fileName, String contentType, byte[] content) {
        this.fileName = Objects.requireNonNull(fileName, "fileName");
        this.contentType = Objects.requireNonNull(contentType, "contentType");
        this.content = content;
    }

    @Override
    public String fileName() {
        return fileName;
    }

    @Override
    public String contentType() {
        return contentType;
    }

    @Override
    public long size() {
        return content.length;
    }

    @Override
    public InputStream openStream() {
        return new ByteArrayInputStream(content);
    }
}

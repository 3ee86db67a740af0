package dev.htmlform.validator.servlet.internal.body;

import dev.htmlform.validator.model.Upload;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** A file part as the rules see it. Its content stays wherever the container put it. */
record PartUpload(Part part) implements Upload {
    @Override
    public String fileName() {
        return part.getSubmittedFileName();
    }

    @Override
    public String contentType() {
        return Objects.requireNonNullElse(part.getContentType(), "");
    }

    @Override
    public long size() {
        return part.getSize();
    }

    @Override
    public InputStream openStream() throws IOException {
        return part.getInputStream();
    }
}

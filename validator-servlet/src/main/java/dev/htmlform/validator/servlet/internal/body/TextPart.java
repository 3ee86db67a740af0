package dev.htmlform.validator.servlet.internal.body;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.Part;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stands in for the part of a text field, whose own content is the value before filters. */
record TextPart(String name, String value, Charset charset, ServletContext context) implements Part {
    private static final String DISPOSITION = "Content-Disposition";

    @Override
    public String getName() {
        return name;
    }

    @Override
    public InputStream getInputStream() {
        return new ByteArrayInputStream(value.getBytes(charset));
    }

    @Override
    public long getSize() {
        return value.getBytes(charset).length;
    }

    @Override
    public @Nullable String getContentType() {
        return null;
    }

    @Override
    public @Nullable String getSubmittedFileName() {
        return null;
    }

    @Override
    public void write(String fileName) throws IOException {
        Path directory =
                context.getAttribute(ServletContext.TEMPDIR) instanceof File temp ? temp.toPath() : Path.of("");
        Files.write(directory.resolve(fileName), value.getBytes(charset));
    }

    @Override
    public void delete() {}

    @Override
    public @Nullable String getHeader(String header) {
        return header.equalsIgnoreCase(DISPOSITION) ? "form-data; name=\"" + name.replace("\"", "%22") + '"' : null;
    }

    @Override
    public Collection<String> getHeaders(String header) {
        return Stream.ofNullable(getHeader(header)).toList();
    }

    @Override
    public Collection<String> getHeaderNames() {
        return List.of(DISPOSITION);
    }
}

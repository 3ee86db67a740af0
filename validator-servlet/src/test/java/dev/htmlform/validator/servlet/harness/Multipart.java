package dev.htmlform.validator.servlet.harness;

/** Builds a multipart body as a browser writes it. */
public final class Multipart {
    public static final String CONTENT_TYPE = "multipart/form-data; boundary=cut";

    private final StringBuilder parts = new StringBuilder();

    public Multipart field(String name, String value) {
        return part("name=\"" + name + '"', value);
    }

    public Multipart file(String name, String fileName, String type, String content) {
        return part("name=\"" + name + "\"; filename=\"" + fileName + "\"\r\nContent-Type: " + type, content);
    }

    public Multipart noFile(String name) {
        return file(name, "", "application/octet-stream", "");
    }

    public Multipart part(String disposition, String content) {
        parts.append("--cut\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n" + content + "\r\n");
        return this;
    }

    public String text() {
        return parts + "--cut--\r\n";
    }
}

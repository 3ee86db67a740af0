package dev.htmlform.validator.servlet.internal.answer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;

/** Encodes a page without losing a character that its charset lacks. */
final class HtmlBytes {
    private HtmlBytes() {}

    static byte[] encode(String html, Charset charset) {
        if (charset.contains(UTF_8)) {
            return html.getBytes(charset);
        }
        CharsetEncoder encoder = charset.newEncoder();
        StringBuilder encodable = new StringBuilder(html.length());
        html.codePoints().forEach(codePoint -> {
            if (codePoint < 0x80 || encoder.canEncode(Character.toString(codePoint))) {
                encodable.appendCodePoint(codePoint);
            } else {
                encodable.append("&#").append(codePoint).append(';');
            }
        });
        return encodable.toString().getBytes(charset);
    }
}

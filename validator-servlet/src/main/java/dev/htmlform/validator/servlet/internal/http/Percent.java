package dev.htmlform.validator.servlet.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;

/** Percent-encoding in which a plus sign is a plus sign. */
public final class Percent {
    private Percent() {}

    /** Encodes text so that it is safe as one path segment or one query value. */
    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    /** Decodes text; if its escapes are broken it is taken as it stands. */
    public static String decode(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException brokenEscape) {
            return text;
        }
    }
}

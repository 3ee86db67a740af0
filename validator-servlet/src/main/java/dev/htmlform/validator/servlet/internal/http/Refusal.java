package dev.htmlform.validator.servlet.internal.http;

import static jakarta.servlet.http.HttpServletResponse.SC_BAD_REQUEST;
import static jakarta.servlet.http.HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
import static jakarta.servlet.http.HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE;
import static jakarta.servlet.http.HttpServletResponse.SC_UNSUPPORTED_MEDIA_TYPE;

import java.util.Objects;

/** Ends a request that cannot be checked. The message goes to the client, so it never quotes the request. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final int status;

    private Refusal(int status, String reason) {
        super(reason, null, false, false);
        this.status = status;
    }

    public static Refusal malformed(String reason) {
        return new Refusal(SC_BAD_REQUEST, reason);
    }

    public static Refusal tooLarge() {
        return new Refusal(SC_REQUEST_ENTITY_TOO_LARGE, "The form data is larger than this server accepts.");
    }

    public static Refusal unsupported(String reason) {
        return new Refusal(SC_UNSUPPORTED_MEDIA_TYPE, reason);
    }

    public static Refusal serverFault() {
        return new Refusal(SC_INTERNAL_SERVER_ERROR, "The form could not be checked. The server's log says why.");
    }

    public int status() {
        return status;
    }

    public String reason() {
        return Objects.requireNonNull(getMessage());
    }
}

package dev.htmlform.validator.link;

import java.util.Optional;

/**
 * Where a link leads, or how far it could be followed.
 *
 * @param url the final URL; after a failure, the one that failed
 * @param source how that URL was found
 * @param status its HTTP status, or 0 if it gave no answer
 * @param contentType its media type in lower case and without parameters, or the empty string
 * @param contentLength the length in bytes that it declared, or -1
 * @param failure why the link is not reachable; empty if it is
 */
public record ResolvedLink(
        String url, Source source, int status, String contentType, long contentLength, Optional<Failure> failure) {

    /** How a URL was found. */
    public enum Source {
        /** It is the one that was asked for. */
        GIVEN,
        /** A redirect led to it. */
        REDIRECT,
        /** A page named it in {@code <link rel="canonical">}. */
        CANONICAL,
        /** A page named it in {@code <meta property="og:url">}. */
        OPEN_GRAPH
    }

    /** Why a link is not reachable. */
    public enum Failure {
        /** It is not an http or https URL, or it holds a user name or password. */
        INVALID_URL,
        /** Its host has no address that the resolver may connect to. */
        REFUSED_ADDRESS,
        /** Its host is unknown, or the connection or the TLS handshake failed. */
        CONNECTION_FAILED,
        /** The deadline passed, or the calling thread was interrupted. */
        TIMED_OUT,
        /** Its redirects loop, or are more than allowed. */
        TOO_MANY_HOPS,
        /** The server answered with a status that is neither a success nor a redirect. */
        BAD_STATUS,
        /** The answer was not well-formed HTTP, or its headers were too large. */
        BAD_RESPONSE
    }

    /** {@return whether the link leads to an answer with a status from 200 to 299} */
    public boolean isReachable() {
        return failure.isEmpty();
    }
}

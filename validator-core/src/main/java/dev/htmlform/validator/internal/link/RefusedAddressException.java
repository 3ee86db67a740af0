package dev.htmlform.validator.internal.link;

import java.net.UnknownHostException;

/** A host has no address that may be called. It extends the one exception that a name look-up can throw. */
public final class RefusedAddressException extends UnknownHostException {
    private static final long serialVersionUID = 1L;

    RefusedAddressException(String host) {
        super(host + " has no address that is allowed");
    }
}

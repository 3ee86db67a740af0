package dev.htmlform.validator.internal.link;

import java.net.InetAddress;
import java.net.UnknownHostException;

/** Finds the addresses of a host name, or reads a literal address. */
@FunctionalInterface
public interface HostLookup {
    InetAddress[] addressesOf(String host) throws UnknownHostException;
}

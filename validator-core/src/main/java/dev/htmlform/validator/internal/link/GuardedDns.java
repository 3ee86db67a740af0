package dev.htmlform.validator.internal.link;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.function.Predicate;
import org.apache.hc.client5.http.DnsResolver;

/**
 * Withholds the addresses that are not allowed. HttpClient connects to exactly what this gives it, for literal addresses
 * too, so a name cannot be judged by one address and then called at another.
 */
record GuardedDns(HostLookup lookup, Predicate<InetAddress> allowed) implements DnsResolver {
    @Override
    public InetAddress[] resolve(String host) throws UnknownHostException {
        InetAddress[] addresses =
                Arrays.stream(lookup.addressesOf(host)).filter(allowed).toArray(InetAddress[]::new);
        if (addresses.length == 0) {
            throw new RefusedAddressException(host);
        }
        return addresses;
    }

    @Override
    public String resolveCanonicalHostname(String host) {
        return host;
    }
}

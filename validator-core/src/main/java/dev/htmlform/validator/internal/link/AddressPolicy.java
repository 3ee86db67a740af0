package dev.htmlform.validator.internal.link;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Tells the addresses of the public internet from those that lead into a machine or its network. */
public final class AddressPolicy {
    private static final List<Block> NOT_PUBLIC = Stream.of(
                    "0.0.0.0/8", // this host
                    "10.0.0.0/8", // private
                    "100.64.0.0/10", // carrier-grade NAT
                    "127.0.0.0/8", // loopback
                    "168.63.129.16/32", // Azure's platform services
                    "169.254.0.0/16", // link-local
                    "172.16.0.0/12", // private
                    "192.0.0.0/24", // protocol assignments
                    "192.0.2.0/24", // documentation
                    "192.88.99.0/24", // 6to4 relays
                    "192.168.0.0/16", // private
                    "198.18.0.0/15", // benchmarking
                    "198.51.100.0/24", // documentation
                    "203.0.113.0/24", // documentation
                    "224.0.0.0/3", // multicast, reserved and broadcast
                    "2001::/23", // protocol assignments, Teredo among them
                    "2001:db8::/32", // documentation
                    "3fff::/20") // documentation
            .map(Block::of)
            .toList();

    /** Loopback, link-local, unique-local, multicast and IPv4-mapped addresses all lie outside it. */
    private static final Block GLOBAL_IPV6 = Block.of("2000::/3");

    /** Blocks in which an IPv4 address follows the prefix, and is where the packets end up: NAT64 and 6to4. */
    private static final List<Block> CARRYING_IPV4 = List.of(Block.of("64:ff9b::/96"), Block.of("2002::/16"));

    private static final int IPV4_BYTES = 4;

    private record Block(InetAddress network, int bits) {
        static Block of(String cidr) {
            String[] parts = cidr.split("/", 2);
            try {
                // A literal address is read, not looked up.
                return new Block(InetAddress.getByName(parts[0]), Integer.parseInt(parts[1]));
            } catch (UnknownHostException e) {
                throw new IllegalArgumentException(cidr, e);
            }
        }

        boolean contains(byte[] address) {
            byte[] first = network.getAddress();
            return first.length == address.length && prefix(first).equals(prefix(address));
        }

        private BigInteger prefix(byte[] address) {
            return new BigInteger(1, address).shiftRight(address.length * Byte.SIZE - bits);
        }
    }

    private AddressPolicy() {}

    public static boolean isPublic(InetAddress address) {
        return isPublic(address.getAddress());
    }

    private static boolean isPublic(byte[] address) {
        for (Block carrier : CARRYING_IPV4) {
            if (carrier.contains(address)) {
                int start = carrier.bits() / Byte.SIZE;
                return isPublic(Arrays.copyOfRange(address, start, start + IPV4_BYTES));
            }
        }
        return (address.length == IPV4_BYTES || GLOBAL_IPV6.contains(address))
                && NOT_PUBLIC.stream().noneMatch(block -> block.contains(address));
    }
}

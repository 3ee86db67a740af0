package dev.htmlform.validator.internal.compiled;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.jspecify.annotations.Nullable;

/**
 * A cache bounded by weight. Its first entry is kept in a field, so that a program's first result does not wait for
 * Caffeine to load.
 */
final class WeightedCache<K, V> {
    private record Weighed<K, V>(K key, V value, int weight) {}

    private final long capacity;
    private volatile @Nullable Weighed<K, V> only;
    private volatile @Nullable Many<K, V> many;

    WeightedCache(long capacity) {
        this.capacity = capacity;
    }

    @Nullable
    V get(K key) {
        Weighed<K, V> found = only;
        Many<K, V> all = many;
        if (all != null) {
            found = all.cache.getIfPresent(key);
        } else if (found != null && !found.key().equals(key)) {
            found = null;
        }
        return found == null ? null : found.value();
    }

    synchronized void put(K key, V value, int weight) {
        Weighed<K, V> first = only;
        Many<K, V> all = many;
        if (all == null && first == null) {
            only = weight <= capacity ? new Weighed<>(key, value, weight) : null;
            return;
        }
        all = all == null ? new Many<>(capacity) : all;
        if (first != null) {
            all.cache.put(first.key(), first);
        }
        all.cache.put(key, new Weighed<>(key, value, weight));
        many = all;
        only = null;
    }

    long weight() {
        Weighed<K, V> first = only;
        Many<K, V> all = many;
        if (all != null) {
            return all.cache.policy().eviction().orElseThrow().weightedSize().orElse(0);
        }
        return first == null ? 0 : first.weight();
    }

    private static final class Many<K, V> {
        final Cache<K, Weighed<K, V>> cache;

        Many(long capacity) {
            // Eviction is quick, and doing it in place starts no thread.
            cache = Caffeine.newBuilder()
                    .maximumWeight(capacity)
                    .<K, Weighed<K, V>>weigher((key, entry) -> entry.weight())
                    .executor(Runnable::run)
                    .build();
        }
    }
}

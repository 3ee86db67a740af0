package dev.htmlform.validator.model;

/**
 * How a validator's cache of compiled forms has done so far.
 *
 * @param hits the pages that needed no parse
 * @param misses the pages that were parsed
 * @param weight how full it is, in the unit of its size: roughly bytes
 */
public record CacheStats(long hits, long misses, long weight) {}

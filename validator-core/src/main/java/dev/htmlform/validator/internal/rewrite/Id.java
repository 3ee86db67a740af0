package dev.htmlform.validator.internal.rewrite;

/**
 * The id by which an element is referred to.
 *
 * @param missing whether it has to be written into the tag first
 */
record Id(String value, boolean missing) {}

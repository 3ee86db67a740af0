/** One hop of a link: reading its URL, judging its address, fetching it, and finding what the page calls itself. */
@NullMarked
package dev.htmlform.validator.internal.link;

import org.jspecify.annotations.NullMarked;

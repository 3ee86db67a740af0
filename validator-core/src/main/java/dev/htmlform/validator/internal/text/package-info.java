/** What rules, filters and native constraints agree on: decimal numbers and classes of characters. */
@NullMarked
package dev.htmlform.validator.internal.text;

import org.jspecify.annotations.NullMarked;

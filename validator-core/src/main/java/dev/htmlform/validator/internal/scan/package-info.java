/** Parses a page and finds the form, its controls, their labels and its row templates. No DOM outlives compilation. */
@NullMarked
package dev.htmlform.validator.internal.scan;

import org.jspecify.annotations.NullMarked;

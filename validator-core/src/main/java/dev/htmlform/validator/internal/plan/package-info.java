/** Compiles scanned fields into immutable plans of what to filter and check. */
@NullMarked
package dev.htmlform.validator.internal.plan;

import org.jspecify.annotations.NullMarked;

/** Runs the compile stages, and caches what they make. */
@NullMarked
package dev.htmlform.validator.internal.compiled;

import org.jspecify.annotations.NullMarked;

/** Runs a form's plan on one submission. It parses no HTML, and words no message until one is asked for. */
@NullMarked
package dev.htmlform.validator.internal.engine;

import org.jspecify.annotations.NullMarked;

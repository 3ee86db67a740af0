/** Writes the answers to requests that do not reach the handler. */
@NullMarked
package dev.htmlform.validator.servlet.internal.answer;

import org.jspecify.annotations.NullMarked;

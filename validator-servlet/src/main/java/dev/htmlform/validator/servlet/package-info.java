/** A servlet filter that checks each submission against the form it came from, before the handler runs. */
@NullMarked
package dev.htmlform.validator.servlet;

import org.jspecify.annotations.NullMarked;

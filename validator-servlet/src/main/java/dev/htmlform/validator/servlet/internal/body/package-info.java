/** Reads the submitted body, and shows the handler what passed. */
@NullMarked
package dev.htmlform.validator.servlet.internal.body;

import org.jspecify.annotations.NullMarked;

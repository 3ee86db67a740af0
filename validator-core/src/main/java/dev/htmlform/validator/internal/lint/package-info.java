/** Warns of likely mistakes in a form that compiles. */
@NullMarked
package dev.htmlform.validator.internal.lint;

import org.jspecify.annotations.NullMarked;

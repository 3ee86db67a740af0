/** Checks submissions against a form's HTML, and writes the result back into the page. Start at {@link dev.htmlform.validator.FormValidator}. */
@NullMarked
package dev.htmlform.validator;

import org.jspecify.annotations.NullMarked;

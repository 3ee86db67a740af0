/** Builds an application's records and beans from a form's values, and runs Bean Validation on them. */
@NullMarked
package dev.htmlform.validator.internal.bind;

import org.jspecify.annotations.NullMarked;

/** Words failures for the person who fills in the form. */
@NullMarked
package dev.htmlform.validator.internal.message;

import org.jspecify.annotations.NullMarked;

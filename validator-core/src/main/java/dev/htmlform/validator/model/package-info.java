/** The values that go into a validation and come out of it. */
@NullMarked
package dev.htmlform.validator.model;

import org.jspecify.annotations.NullMarked;

/** The built-in rules, one file a family. */
@NullMarked
package dev.htmlform.validator.internal.catalogue.rules;

import org.jspecify.annotations.NullMarked;

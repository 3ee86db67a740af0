/** Writes a result into the page's source. Compilation finds the places to edit; writing copies what lies between them. */
@NullMarked
package dev.htmlform.validator.internal.rewrite;

import org.jspecify.annotations.NullMarked;

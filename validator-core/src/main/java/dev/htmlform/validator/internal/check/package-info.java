/** The compiled form of a rule or filter: what the catalogue and the native constraints make, and the engine runs. */
@NullMarked
package dev.htmlform.validator.internal.check;

import org.jspecify.annotations.NullMarked;

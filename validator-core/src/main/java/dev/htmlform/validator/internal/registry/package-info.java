/** Looks rules and filters up by name, and hands their factories the arguments. */
@NullMarked
package dev.htmlform.validator.internal.registry;

import org.jspecify.annotations.NullMarked;

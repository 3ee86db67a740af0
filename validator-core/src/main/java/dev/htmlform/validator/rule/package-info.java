/** The extension points for an application's own rules and filters. Every one of them is called from many threads. */
@NullMarked
package dev.htmlform.validator.rule;

import org.jspecify.annotations.NullMarked;

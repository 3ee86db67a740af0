/** Gets the page that holds the form, and keeps its side effects away from the real request and response. */
@NullMarked
package dev.htmlform.validator.servlet.internal.page;

import org.jspecify.annotations.NullMarked;

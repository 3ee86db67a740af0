/** Follows a submitted link to its final address. It needs the optional dependency Apache HttpClient 5. */
@NullMarked
package dev.htmlform.validator.link;

import org.jspecify.annotations.NullMarked;

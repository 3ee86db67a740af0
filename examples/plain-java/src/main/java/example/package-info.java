/** The library with no web framework. */
@NullMarked
package example;

import org.jspecify.annotations.NullMarked;

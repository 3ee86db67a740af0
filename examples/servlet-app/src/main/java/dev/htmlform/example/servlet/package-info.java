/** The demo: a sign-up form and an order form behind the filter. Start reading at {@link DemoApplication}. */
@NullMarked
package dev.htmlform.example.servlet;

import org.jspecify.annotations.NullMarked;

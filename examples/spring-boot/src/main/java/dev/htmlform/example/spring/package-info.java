/** A timesheet in Spring MVC, Thymeleaf and Spring Security. Start reading at {@link ValidationConfiguration}. */
@NullMarked
package dev.htmlform.example.spring;

import org.jspecify.annotations.NullMarked;

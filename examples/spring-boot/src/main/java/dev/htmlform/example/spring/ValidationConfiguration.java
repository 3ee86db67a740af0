package dev.htmlform.example.spring;

import dev.htmlform.validator.servlet.FormValidationFilter;
import dev.htmlform.validator.servlet.UnknownParameters;
import jakarta.servlet.DispatcherType;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Puts the filter in front of the controllers. Its default order is the last, so Spring Security runs before it. */
@Configuration
class ValidationConfiguration {
    @Bean
    FilterRegistrationBean<FormValidationFilter> formValidation() {
        FormValidationFilter filter = FormValidationFilter.builder()
                .form("/timesheet")
                .bind(TimeEntry.class)
                .form("/profile")
                .unknownParameters(UnknownParameters.DROP)
                .build();
        FilterRegistrationBean<FormValidationFilter> registration = new FilterRegistrationBean<>(filter);
        registration.setDispatcherTypes(DispatcherType.REQUEST);
        return registration;
    }
}

package dev.htmlform.validator.internal.bind;

import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.time.Clock;
import java.util.Locale;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.HibernateValidatorConfiguration;
import org.hibernate.validator.messageinterpolation.ExpressionLanguageFeatureLevel;

/** Hibernate Validator, with no expression language. */
final class DefaultValidation {

    private final ValidatorFactory factory;

    DefaultValidation(Clock clock) {
        factory = configure(clock).buildValidatorFactory();
    }

    static HibernateValidatorConfiguration configure(Clock clock) {
        return Validation.byProvider(HibernateValidator.class)
                .configure()
                .clockProvider(() -> clock)
                .messageInterpolator(new ConstraintMessages(Locale.ENGLISH))
                .constraintExpressionLanguageFeatureLevel(ExpressionLanguageFeatureLevel.NONE)
                .customViolationExpressionLanguageFeatureLevel(ExpressionLanguageFeatureLevel.NONE);
    }

    /** A validator whose messages are in that language. It is cheap: the factory keeps what is known of each class. */
    Validator validator(Locale locale) {
        return factory.usingContext()
                .messageInterpolator(new ConstraintMessages(locale))
                .getValidator();
    }
}

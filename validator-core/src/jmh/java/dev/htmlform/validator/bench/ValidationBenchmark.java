package dev.htmlform.validator.bench;

import am.ik.yavi.builder.ValidatorBuilder;
import am.ik.yavi.core.Validator;
import dev.htmlform.validator.Form;
import dev.htmlform.validator.FormValidator;
import jakarta.validation.Validation;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/** A valid submission to a compiled form, beside the peers. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(3)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class ValidationBenchmark {
    private final Map<String, String[]> valid = Signup.submission("valid");
    private final Form form = FormValidator.standard().compile(Signup.PAGE);

    private final jakarta.validation.Validator hibernate = Validation.byDefaultProvider()
            .configure()
            .messageInterpolator(new ParameterMessageInterpolator())
            .buildValidatorFactory()
            .getValidator();

    private final Validator<Account> yavi = yaviValidator();

    @Setup
    public void requireTheSameVerdicts() {
        Map.of("valid", 0, "invalid", 3).forEach((name, errors) -> {
            Map<String, String[]> parameters = Signup.submission(name);
            Signup.requireErrors(
                    "The form", errors, form.validate(parameters).errors().size());
            Signup.requireErrors(
                    "Hibernate Validator",
                    errors,
                    hibernate.validate(Account.of(parameters)).size());
            Signup.requireErrors(
                    "YAVI", errors, yavi.validate(Account.of(parameters)).size());
        });
    }

    @Benchmark
    public Object compiledForm() {
        return form.validate(valid);
    }

    @Benchmark
    @Threads(2)
    public Object compiledFormOnTwoThreads() {
        return form.validate(valid);
    }

    @Benchmark
    public Object compiledFormAndValues() {
        return form.validate(valid).values();
    }

    @Benchmark
    public Object hibernateValidator() {
        return hibernate.validate(Account.of(valid));
    }

    @Benchmark
    public Object yavi() {
        return yavi.validate(Account.of(valid));
    }

    private static Validator<Account> yaviValidator() {
        Pattern username = Pattern.compile("[a-z0-9_]{3,20}");
        Pattern digits = Pattern.compile("[0-9]+");
        return ValidatorBuilder.<Account>of()
                ._string(Account::name, "name", c -> c.notEmpty().lessThanOrEqual(100))
                ._string(Account::email, "email", c -> c.notEmpty().email().lessThanOrEqual(200))
                ._string(Account::username, "username", c -> c.notEmpty().pattern(username))
                ._string(
                        Account::password,
                        "password",
                        c -> c.notEmpty().greaterThanOrEqual(10).lessThanOrEqual(128))
                ._integer(
                        Account::age,
                        "age",
                        c -> c.notNull().greaterThanOrEqual(18).lessThanOrEqual(120))
                ._localDate(Account::start, "start", c -> c.notNull().afterOrEqual(() -> Account.EARLIEST))
                ._string(
                        Account::zip,
                        "zip",
                        c -> c.pattern(digits).greaterThanOrEqual(4).lessThanOrEqual(6))
                ._string(Account::country, "country", c -> c.notEmpty().oneOf(Account.COUNTRIES))
                ._string(Account::bio, "bio", c -> c.lessThanOrEqual(500))
                ._boolean(Account::terms, "terms", c -> c.isTrue())
                .build();
    }
}

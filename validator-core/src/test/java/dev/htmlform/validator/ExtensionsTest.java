package dev.htmlform.validator;

import static dev.htmlform.validator.Pages.failures;
import static dev.htmlform.validator.Pages.form;
import static dev.htmlform.validator.Pages.params;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.htmlform.validator.model.FieldError;
import dev.htmlform.validator.model.FormDefinitionException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtensionsTest {
    @Test
    void anOwnRuleComesBeforeABuiltInOne() {
        FormValidator validator = FormValidator.builder()
                .rule("e-mail", value -> value.endsWith(".org"), "Use .org, {label}")
                .build();

        assertThat(validator
                        .validate(form("<input name=f data-validator=email>"), params("f", "a@example.com"))
                        .errors())
                .containsExactly(new FieldError("f", "e-mail", "Use .org, f"));
    }

    @Test
    void aRuleOrFilterThatThrowsFailsItsFieldEvenInsideNot() {
        FormValidator validator = FormValidator.builder()
                .rule("big", value -> Integer.parseInt(value) > 9, "Too small")
                .filter("third", value -> value.substring(2, 3))
                .build();

        ValidationResult result = validator.validate(
                form("<input name=a data-validator=not(big)><input name=b data-filter=third>"),
                params("a", "x", "b", "y"));

        assertThat(failures(result)).containsExactly("a:not", "b:filter");
        assertThat(result.values()).isEmpty();
    }

    @Test
    void aFactoryRefusesArgumentsAtCompileTime() {
        FormValidator validator = FormValidator.builder()
                .rule(
                        "near",
                        (arguments, field) -> {
                            throw new IllegalArgumentException("it needs a number input, not " + field.type());
                        },
                        "")
                .build();

        assertThatThrownBy(() -> validator.compile("<input name=f data-validator=near>"))
                .isInstanceOf(FormDefinitionException.class)
                .hasMessageContaining("near: it needs a number input, not text");
    }

    @Test
    void otherFieldsAreSeenFilteredButNotYetEscaped() {
        String page = form("<input name=a data-validator=sameAs(b)><input name=b data-filter=trim|escape>");

        ValidationResult result = FormValidator.standard().validate(page, params("a", "x&y", "b", " x&y "));

        assertThat(result.values()).containsExactly(entry("a", List.of("x&y")), entry("b", List.of("x&amp;y")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "two words", "a|b", "Non_Strict", "SKU"})
    void anUnusableNameIsRefused(String name) {
        FormValidator.Builder builder = FormValidator.builder().rule("sku", value -> true, "");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.rule(name, value -> true, ""))
                .withMessageContaining("'" + name + "'");
    }

    @Test
    void aValidatorDoesNotSeeLaterChangesToItsBuilder() {
        FormValidator.Builder builder = FormValidator.builder().rule("early", value -> true, "");
        FormValidator validator = builder.build();
        builder.rule("late", value -> true, "");

        assertThatThrownBy(() -> validator.compile("<input name=f data-validator=late>"))
                .hasMessageContaining("unknown rule");
    }

    @ParameterizedTest
    @CsvSource({
        "type=url, ftp://example.org, f:url",
        "type=tel, call me, f:phone",
        "type=email multiple, 'a@example.org,b@nodot', f:email",
        "max=10, 11, f:max"
    })
    void autoAddsTheStricterRuleForTheType(String attributes, String value, String failure) {
        assertThat(failures(Pages.submit("<input name=f " + attributes + ">", "f", value)))
                .isEmpty();
        assertThat(failures(Pages.submit("<input name=f data-validator=auto " + attributes + ">", "f", value)))
                .containsExactly(failure);
    }
}

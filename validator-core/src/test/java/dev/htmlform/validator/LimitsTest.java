package dev.htmlform.validator;

import static dev.htmlform.validator.Pages.form;
import static dev.htmlform.validator.Pages.params;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.htmlform.validator.model.FormDefinitionException;
import dev.htmlform.validator.model.Limits;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final Limits DEFAULTS = Limits.defaults();

    private static FormValidator within(Limits limits) {
        return FormValidator.builder().limits(limits).build();
    }

    private static void assertRefused(ValidationResult result, String field, String limit) {
        assertThat(result.errors()).singleElement().satisfies(error -> {
            assertThat(List.of(error.field(), error.rule())).containsExactly(field, "limit");
            assertThat(error.message()).contains(limit);
        });
        assertThat(result.values()).doesNotContainKey("f");
    }

    @Test
    void aPagePastALimitIsRefusedByName() {
        String page = form("<input name=a data-validator=not(not(not(digit)))><input name=b>");
        Map<String, Limits> limits = Map.of(
                "maxPageSize", DEFAULTS.withMaxPageSize(20),
                "maxControls", DEFAULTS.withMaxControls(1),
                "maxNesting", DEFAULTS.withMaxNesting(2));

        limits.forEach((name, limit) -> assertThatThrownBy(() -> within(limit).compile(page))
                .isInstanceOf(FormDefinitionException.class)
                .hasMessageContaining(name));
    }

    @Test
    void tooManyValuesAreRefused() {
        Form form = FormValidator.standard().compile("<input name=f[]>");

        assertThat(form.validate(Map.of("f[]", Collections.nCopies(20_000, "x")))
                        .isValid())
                .isTrue();
        assertRefused(form.validate(Map.of("f[]", Collections.nCopies(20_001, "x"))), "", "maxValues");
    }

    @Test
    void aLongValueIsRefusedAndNothingTypedIsLost() {
        ValidationResult result = within(DEFAULTS.withMaxValueLength(4))
                .validate(
                        form("<input name=f data-error-message=Other><input name=g>"),
                        params("f", "12345", "g", "kept"));

        assertRefused(result, "f", "maxValueLength");
        assertThat(Pages.resubmitted(result)).containsExactly("f=12345", "g=kept");
    }

    @ParameterizedTest
    @ValueSource(strings = {"escape", "str_repeat(9)", "str_surround(xx)"})
    void noFilterGrowsAValuePastTheLimit(String filter) {
        assertRefused(
                within(DEFAULTS.withMaxValueLength(4))
                        .validate("<input name=f data-filter=" + filter + ">", params("f", "<<")),
                "f",
                "maxValueLength");
    }

    @Test
    void aLongNameIsNotRepeatedForEachOfItsKeys() {
        Map<Integer, String> keys = IntStream.range(0, 19_000).boxed().collect(Collectors.toMap(key -> key, key -> ""));

        assertRefused(
                FormValidator.standard().validate("<input name=f>", Map.of("x".repeat(100_000), keys)),
                "",
                "maxValueLength");
    }

    @Test
    void aMapThatHoldsItselfIsRefused() {
        Map<String, Object> loop = new HashMap<>();
        loop.put("again", loop);

        assertRefused(FormValidator.standard().validate("<input name=f>", loop), "", "maxNesting");
    }

    @Test
    void aSpentPatternBudgetFailsEvenInsideNot() {
        String page = "<input name=f data-validator='not(regex(/^(a*)*(a*)*\\1\\2b$/))'>";

        assertRefused(
                within(DEFAULTS.withPatternStepsPerCharacter(1)).validate(page, params("f", "a".repeat(200))),
                "f",
                "patternStepsPerCharacter");
    }

    @Test
    void aLimitMustBePositive() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DEFAULTS.withMaxValues(0))
                .withMessageContaining("maxValues");
    }
}

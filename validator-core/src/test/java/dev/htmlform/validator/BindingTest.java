package dev.htmlform.validator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import dev.htmlform.validator.model.FieldError;
import dev.htmlform.validator.model.Submission;
import dev.htmlform.validator.model.Upload;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Size;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class BindingTest {

    private static final Form SIGNUP = FormValidator.standard().compile("""
            <form data-error-placement="after">
              <div data-error-summary hidden></div>
              <input name="name" data-filter="trim" maxlength="20">
              <input name="born" data-error-message--past="That day is yet to come">
              <input name="newsletter" type="checkbox">
              <input name="admin" type="checkbox" disabled>
            </form>""");

    record Signup(@NotBlank String name, @Past LocalDate born, boolean newsletter) {}

    record Line(String sku, @Max(10) int qty) {}

    record Order(@Size(min = 1) List<@Valid Line> items) {}

    interface Publishing {}

    record Draft(@NotBlank(groups = Publishing.class) String name) {}

    @Test
    void bindsFilteredValuesToARecord() {
        assertThat(submit(SIGNUP, Map.of("name", " Ada ", "born", "1815-12-10")))
                .isEqualTo("Welcome, Ada");
        assertThat(submit(SIGNUP, Map.of("name", " ", "born", "1815-12-10"))).contains("must not be blank");
    }

    private static String submit(Form form, Map<String, ?> params) {
        Bound<Signup> signup = form.validate(params).bind(Signup.class);
        if (!signup.isValid()) {
            return signup.result().html();
        }
        return "Welcome, " + signup.value().name();
    }

    @Test
    void showsEveryKindOfErrorAtOnceAndKeepsWhatWasTyped() {
        Bound<Signup> signup = SIGNUP.validate(Map.of("name", "x".repeat(21), "born", "<soon>"))
                .bind(Signup.class);
        Document page = signup.result().document();

        assertThat(signup.result().errors())
                .extracting(FieldError::field, FieldError::rule)
                .containsExactly(tuple("name", "maxlength"), tuple("born", "conversion"));
        assertThat(page.expectFirst("[name=born][aria-invalid=true]").val()).isEqualTo("<soon>");
        assertThat(page.expectFirst("[name=born] + *").text()).isEqualTo("Enter a real date");
        assertThatIllegalStateException().isThrownBy(signup::value);
    }

    @Test
    void wordsAViolationByThePageOrElseInTheUsersLanguage() {
        Submission submission = Submission.of(Map.of("born", "9999-01-01")).withLocale(Locale.GERMAN);

        assertThat(SIGNUP.validate(submission).bind(Signup.class).result().messages())
                .containsExactly(
                        entry("name", List.of("darf nicht leer sein")),
                        entry("born", List.of("That day is yet to come")));
    }

    @Test
    void bindsNoParameterThatTheFormDoesNotOffer() {
        record User(String name, boolean admin, String role) {}

        assertThat(SIGNUP.validate(Map.of("name", "Ada", "admin", "on", "role", "root"))
                        .bind(User.class)
                        .value())
                .isEqualTo(new User("Ada", false, null));
    }

    @Test
    void readsCheckboxesWithAndWithoutAHiddenTwin() {
        record Consent(Boolean mail, boolean terms, Set<Month> months) {}
        Form form = FormValidator.standard().compile("""
                <input type="checkbox" name="mail" value="weekly">
                <input type="hidden" name="terms" value="0"><input type="checkbox" name="terms" value="1">
                <input type="hidden" name="months[]" value=""><input type="checkbox" name="months[]" value="may">""");

        assertThat(form.validate(Map.of("terms", "0", "months[]", ""))
                        .bind(Consent.class)
                        .value())
                .isEqualTo(new Consent(false, false, Set.of()));
        assertThat(form.validate(Map.of("mail", "weekly", "terms", List.of("0", "1"), "months[]", List.of("", "may")))
                        .bind(Consent.class)
                        .value())
                .isEqualTo(new Consent(true, true, Set.of(Month.MAY)));
    }

    @Test
    void bindsAddedRowsAndMarksTheOneAtFault() {
        Form form = FormValidator.standard().compile("""
                <form data-error-placement="after"><div data-error-summary hidden></div>
                  <template data-row-index="__i__"><p><input name="items[__i__].sku"><input name="items[__i__].qty"></p></template>
                </form>""");

        Bound<Order> good = form.validate(
                        Map.of("items[1734567890123].qty", "2", "items[9].qty", "1", "items[9].sku", "A"))
                .bind(Order.class);
        Document tooMany = form.validate(Map.of("items[3].qty", "1", "items[70].qty", "11"))
                .bind(Order.class)
                .result()
                .document();
        Document none = form.validate(Map.of()).bind(Order.class).result().document();

        assertThat(good.value().items()).containsExactly(new Line("A", 1), new Line(null, 2));
        assertThat(tooMany.select("[aria-invalid=true]").eachAttr("name")).containsExactly("items[70].qty");
        assertThat(none.expectFirst("[data-error-summary]").text()).startsWith("size must be between 1 and");
    }

    @Test
    void bindsUploads() {
        record Album(Upload cover, List<Upload> photos, Optional<Upload> back) {}
        Upload first = Upload.of("a.png", "image/png", new byte[] {1});
        Upload second = Upload.of("b.png", "image/png", new byte[] {2});
        Form form = FormValidator.standard().compile("""
                <input type="file" name="cover"><input type="file" name="photos[]" multiple>
                <input type="hidden" name="back" value="old.png"><input type="file" name="back">""");
        Submission submission = Submission.of(Map.of("back", "old.png"))
                .withUploads(Map.of("cover", List.of(first), "photos[]", List.of(first, second)));

        assertThat(form.validate(submission).bind(Album.class).value())
                .isEqualTo(new Album(first, List.of(first, second), Optional.empty()));
    }

    @Test
    void namesTheRangeOfAWholeNumber() {
        record Count(byte name) {}

        assertThat(SIGNUP.validate(Map.of("name", "300"))
                        .bind(Count.class)
                        .result()
                        .messages())
                .containsExactly(entry("name", List.of("Enter a number from -128 to 127")));
    }

    @Test
    void judgesDatesByTheBuildersClock() {
        Form form = FormValidator.builder()
                .clock(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC))
                .build()
                .compile("<input name=name><input name=born>");

        assertThat(form.validate(Map.of("name", "Ada", "born", "1980-01-01"))
                        .bind(Signup.class)
                        .result()
                        .errors())
                .extracting(FieldError::rule)
                .containsExactly("past");
    }

    @Test
    void runsTheApplicationsValidatorWithGroups() {
        try (ValidatorFactory factory = Validation.byDefaultProvider()
                .configure()
                .messageInterpolator(new ParameterMessageInterpolator())
                .addProperty("hibernate.validator.fail_fast", "true")
                .buildValidatorFactory()) {
            Validator beanValidator = factory.getValidator();
            String html = "<input name=name><input name=born>";
            Map<String, String> params = Map.of("born", "9999-01-01");

            FormValidator validator =
                    FormValidator.builder().beanValidator(beanValidator).build();
            Bound<Draft> draft = validator.validate(html, params).bind(Draft.class, Publishing.class);

            assertThat(draft.result().errors()).extracting(FieldError::rule).containsExactly("notBlank");
            assertThat(validator.validate(html, params).bind(Draft.class).isValid())
                    .isTrue();
            assertThat(validator
                            .validate(html, params)
                            .bind(Signup.class)
                            .result()
                            .errors())
                    .as("failing fast")
                    .hasSize(1);
        }
    }
}

package dev.htmlform.validator.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.htmlform.validator.FormValidator;
import dev.htmlform.validator.ValidationResult;
import dev.htmlform.validator.model.FieldError;
import dev.htmlform.validator.model.FormDefinitionException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkFieldsTest {
    private static final String FORM =
            "<input type=url name='site[]' data-filter=canonicalUrl data-validator=reachableUrl>";

    @RegisterExtension
    final LoopbackSite site = new LoopbackSite();

    private ValidationResult validate(LinkResolver.Builder resolver, List<String> urls) {
        return FormValidator.builder().linkResolver(resolver.build()).build().validate(FORM, Map.of("site[]", urls));
    }

    @Test
    void aFieldWithTheFilterAndTheRuleFollowsItsLinkOnce() {
        site.redirect("/short", "/long");
        site.page("/long", "");

        ValidationResult result = validate(site.resolver(), List.of(site.url("/short")));

        assertThat(result.value("site[]")).isEqualTo(site.url("/long"));
        assertThat(result.html()).contains(site.url("/short"));
        assertThat(site.requests).hasSize(2);
    }

    @Test
    void aDeadLinkFailsAndIsTriedOnce() {
        ValidationResult result = validate(site.resolver(), List.of(" " + site.url("/gone") + " "));

        assertThat(result.errors())
                .extracting(FieldError::rule, FieldError::message)
                .containsExactly(tuple("reachableUrl", "Enter the address of a page that can be opened"));
        assertThat(site.requests).hasSize(1);
    }

    @Test
    void anEmptyValueUsesUpNoFetch() {
        site.page("/a", "");

        assertThat(validate(site.resolver().maxLinksPerSubmission(1), List.of("", site.url("/a")))
                        .isValid())
                .isTrue();
    }

    @Test
    void oneSubmissionFollowsOnlySoManyLinks() {
        site.page("/a", "");
        List<String> urls =
                IntStream.range(0, 2000).mapToObj(i -> site.url("/a?" + i)).toList();

        assertThat(validate(site.resolver(), urls).isValid()).isFalse();
        assertThat(site.requests).hasSize(10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"data-validator=reachableUrl", "data-filter=canonicalUrl"})
    void neitherExistsWithoutAResolver(String attribute) {
        assertThatExceptionOfType(FormDefinitionException.class)
                .isThrownBy(() -> FormValidator.standard().compile("<input name=site " + attribute + ">"))
                .withMessageContaining("unknown");
    }

    @Test
    void theManualsExamplesRun() {
        site.page("/a", "");
        String url = site.literalUrl("/a");

        LinkResolver resolver = LinkResolver.builder()
                .userAgent("ExampleShop/1.0")
                .timeout(Duration.ofSeconds(3))
                .build();
        FormValidator validator = FormValidator.builder().linkResolver(resolver).build();

        ResolvedLink link = resolver.resolve(url);
        String stored = link.isReachable() ? link.url() : url;

        assertThat(link.failure()).contains(ResolvedLink.Failure.REFUSED_ADDRESS);
        assertThat(stored).isEqualTo(url);
        assertThat(validator.validate(FORM, Map.of("site[]", url)).isValid()).isFalse();
    }
}

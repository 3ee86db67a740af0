package dev.htmlform.validator.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.htmlform.validator.link.ResolvedLink.Failure;
import dev.htmlform.validator.link.ResolvedLink.Source;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FollowingTest {
    @RegisterExtension
    final LoopbackSite site = new LoopbackSite();

    private ResolvedLink resolve(String path) {
        return site.resolver().build().resolve(site.url(path));
    }

    @Test
    void describesThePage() {
        site.page("/a", "<p>Hello");

        ResolvedLink link = site.resolver().userAgent("Shop/1").build().resolve(site.url("my_site.test", "/a"));

        assertThat(link)
                .isEqualTo(new ResolvedLink(
                        site.url("my_site.test", "/a"), Source.GIVEN, 200, "text/html", 8, Optional.empty()));
        assertThat(site.requests.get(0).get("User-Agent")).isEqualTo("Shop/1");
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 303, 307, 308})
    void followsARelativeRedirectAndKeepsTheFragment(int status) {
        site.on("/old/a", exchange -> exchange.redirect(status, "../new?a b"));
        site.page("/new", "");

        ResolvedLink link = resolve("/old/a#top");

        assertThat(link.isReachable()).isTrue();
        assertThat(link.url()).isEqualTo(site.url("/new?a%20b#top"));
        assertThat(link.source()).isEqualTo(Source.REDIRECT);
    }

    @Test
    void readsTargetsBeyondAscii() {
        site.redirect("/a", new String("/bü".getBytes(UTF_8), ISO_8859_1));
        site.on(
                "/bü",
                exchange -> exchange.send(
                        "text/html; charset=latin1", "<link rel=canonical href=/cü>".getBytes(ISO_8859_1)));
        site.page("/cü", "");

        assertThat(site.resolver().maxBytes(0).build().resolve(site.url("/a")).url())
                .endsWith("/b%C3%BC");
        assertThat(resolve("/a").url()).endsWith("/c%C3%BC");
    }

    @Test
    void aSettingSaysWhichHintWins() {
        site.page("/a", "<base href=/x/><meta property=og:url content=og><link rel='alternate Canonical' href=link>");
        site.page("/x/og", "");
        site.page("/x/link", "");

        assertThat(resolve("/a#top"))
                .extracting(ResolvedLink::url, ResolvedLink::source)
                .containsExactly(site.url("/x/link#top"), Source.CANONICAL);
        assertThat(site.resolver().preferOpenGraph().build().resolve(site.url("/a")))
                .extracting(ResolvedLink::url, ResolvedLink::source)
                .containsExactly(site.url("/x/og"), Source.OPEN_GRAPH);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<link rel=canonical href=/missing>",
                "<link rel=canonical href=javascript:x>",
                "<link rel=canonical href=/a><meta property=og:url content=/b>",
                "<p>A comment: <link rel=canonical href=/b>"
            })
    void aPageStandsIfItsHintIsNoUse(String html) {
        site.page("/a", html);
        site.page("/b", "");

        assertThat(resolve("/a"))
                .extracting(ResolvedLink::url, ResolvedLink::isReachable)
                .containsExactly(site.url("/a"), true);
    }

    @Test
    void pagesThatNameEachOtherAreFetchedOnce() {
        site.page("/a", "<meta property=og:url content=/b>");
        site.page("/b", "<link rel=canonical href=/a>");

        assertThat(resolve("/a").url()).isEqualTo(site.url("/b"));
        assertThat(site.requests).hasSize(2);
    }

    @Test
    void aRedirectLoopEndsAfterTenHops() {
        site.redirect("/a", "/a");

        assertThat(resolve("/a").failure()).contains(Failure.TOO_MANY_HOPS);
        assertThat(site.requests).hasSize(11);
    }

    @ParameterizedTest
    @ValueSource(ints = {302, 304, 401, 404, 503})
    void anotherStatusOrARedirectWithNoTargetFails(int status) {
        site.on("/a", exchange -> exchange.start(status));

        assertThat(resolve("/a"))
                .extracting(ResolvedLink::status, ResolvedLink::failure)
                .containsExactly(status, Optional.of(Failure.BAD_STATUS));
        assertThat(site.requests).hasSize(1);
    }

    @Test
    void cookiesLastForOneCallAndStayWithTheirHost() {
        site.on("/a", exchange -> {
            boolean known = exchange.request().containsKey("Cookie");
            exchange.header("Set-Cookie", "seen=1");
            exchange.redirect(302, known ? site.url("other.test", "/b") : "/a");
        });
        site.page("/b", "");
        LinkResolver resolver = site.resolver().build();

        resolver.resolve(site.url("/a"));
        resolver.resolve(site.url("/a"));

        assertThat(site.requests)
                .extracting(request -> request.get("Cookie"))
                .containsExactly(null, "seen=1", null, null, "seen=1", null);
    }
}

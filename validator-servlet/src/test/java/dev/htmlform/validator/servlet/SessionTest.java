package dev.htmlform.validator.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.htmlform.validator.servlet.harness.InEveryContainer;
import jakarta.servlet.http.HttpSession;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SessionTest extends InEveryContainer {
    private static final String FLASH = "org.springframework.web.servlet.support.SessionFlashMapManager.FLASH_MAPS";

    @Test
    void aNewTokenIsStoredExactlyWhenItsHtmlIsSent() {
        AtomicInteger tokens = new AtomicInteger();
        app.pageReports(request -> {
            request.getSession().setAttribute("token", tokens.incrementAndGet());
            return request.getSession().getAttribute("token");
        });
        String first = client.get("/signup").report();

        client.post("/signup", "name=Ann");
        client.post("/signup", "name=", "Accept", "application/json");
        client.post("/signup", "name=", "X-Validate-Only", "*");
        assertThat(stored("token")).isEqualTo(first);

        assertThat(client.post("/signup", "name=").report()).isNotEqualTo(first).isEqualTo(stored("token"));
        assertThat(client.post("/signup", "name=", "HX-Request", "true").status())
                .isEqualTo(422);
        assertThat(stored("token")).isEqualTo(tokens.toString());

        app.handler((request, response) -> ValidatedForm.of(request).reject(response, "Try again"));
        assertThat(client.post("/signup", "name=Ann").report())
                .isEqualTo(tokens.toString())
                .isEqualTo(stored("token"));
    }

    @Test
    void noSessionIsMadeUntilThePageIsSent() {
        app.pageReports(request -> {
            boolean hadNone = request.getSession(false) == null;
            request.getSession().setAttribute("token", "new");
            return hadNone + " " + Collections.list(request.getSession(false).getAttributeNames());
        });

        assertThat(client.post("/signup", "name=Ann").headers("Set-Cookie")).isEmpty();
        assertThat(client.post("/signup", "name=").report()).isEqualTo("true [token]");
        assertThat(stored("token")).isEqualTo("new");
    }

    @Test
    void removalAndInvalidationWaitToo() {
        store("a", "b");
        app.pageReports(request -> {
            request.getSession().removeAttribute("a");
            return Collections.list(request.getSession().getAttributeNames());
        });
        client.post("/signup", "name=Ann");
        assertThat(stored("a")).isEqualTo("stored");
        assertThat(client.post("/signup", "name=").report()).isEqualTo("[b]");
        assertThat(stored("a")).isEqualTo("null");

        app.pageReports(request -> {
            request.getSession().invalidate();
            return request.getSession(false);
        });
        client.post("/signup", "name=Ann");
        assertThat(stored("b")).isEqualTo("stored");
        assertThat(client.post("/signup", "name=").report()).isEqualTo("null");
        assertThat(stored("b")).isEqualTo("null");
    }

    @Test
    void flashAttributesAreOutOfThePagesReach() {
        store(FLASH);
        app.pageReports(request -> {
            HttpSession session = request.getSession();
            String seen = session.getAttribute(FLASH) + " " + Collections.list(session.getAttributeNames());
            session.removeAttribute(FLASH);
            return seen;
        });

        assertThat(client.post("/signup", "name=").report()).isEqualTo("null []");
        assertThat(stored(FLASH)).isEqualTo("stored");
    }

    private void store(String... names) {
        app.handler((request, response) ->
                List.of(names).forEach(name -> request.getSession().setAttribute(name, "stored")));
        client.post("/unguarded", "");
    }

    private String stored(String name) {
        app.handlerReports(request -> request.getSession().getAttribute(name));
        return client.post("/unguarded", "").text();
    }
}

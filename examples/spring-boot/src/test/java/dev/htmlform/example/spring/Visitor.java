package dev.htmlform.example.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** One user's HTTP client, with cookies of its own. It follows no redirects. */
final class Visitor {
    private final HttpClient client =
            HttpClient.newBuilder().cookieHandler(new CookieManager()).build();
    private final URI base;

    Visitor(int port, String username) throws Exception {
        base = URI.create("http://127.0.0.1:" + port);
        HttpResponse<String> login = post("/login", token("/login") + "&password=demo&username=" + username);
        assertThat(login.headers().firstValue("Location").orElseThrow()).endsWith("/timesheet");
    }

    Document page(String path) throws Exception {
        return Jsoup.parse(html(path));
    }

    String html(String path) throws Exception {
        return client.send(HttpRequest.newBuilder(base.resolve(path)).build(), BodyHandlers.ofString())
                .body();
    }

    /** A page's CSRF token, as a parameter. */
    String token(String path) throws Exception {
        return tokenIn(page(path));
    }

    static String tokenIn(Document page) {
        return "_csrf=" + URLEncoder.encode(page.expectFirst("[name=_csrf]").val(), UTF_8);
    }

    HttpResponse<String> post(String path, String body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(base.resolve(path))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(body));
        return client.send((headers.length == 0 ? request : request.headers(headers)).build(), BodyHandlers.ofString());
    }
}

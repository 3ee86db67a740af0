package dev.htmlform.example.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Renders the Mustache files in {@code templates/}. Any engine would do: the filter sees only the HTML. */
final class Templates {
    private static final Mustache.Compiler COMPILER =
            Mustache.compiler().withLoader(name -> new StringReader(source(name)));
    private static final Map<String, Template> COMPILED = new ConcurrentHashMap<>();

    private Templates() {}

    static void sendPage(HttpServletResponse response, String title, String template, Object model) throws IOException {
        String page = render("layout", Map.of("title", title, "content", render(template, model)));
        response.setContentType("text/html;charset=UTF-8");
        response.getWriter().write(page);
    }

    static String source(String template) {
        String file = "/templates/" + template + ".html";
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String render(String template, Object model) {
        return COMPILED.computeIfAbsent(template, name -> COMPILER.compile(source(name)))
                .execute(model);
    }
}

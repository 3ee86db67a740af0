package dev.htmlform.example.servlet;

import dev.htmlform.validator.model.Field;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Shows the sign-up form's HTML beside the filters and rules that the validator reads from it. */
final class SourceServlet extends HttpServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String html = Templates.source("signup-form");
        List<Field> fields = DemoApplication.VALIDATOR.compile(html).fields();
        Templates.sendPage(
                response,
                "The HTML is the schema",
                "source",
                Map.of("lines", html.lines().toList(), "fields", fields));
    }
}

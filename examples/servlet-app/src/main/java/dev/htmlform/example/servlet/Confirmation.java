package dev.htmlform.example.servlet;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** What a handler received. It waits in the session while the browser follows the redirect. */
record Confirmation(String title, List<Item> items) {
    private static final String ATTRIBUTE = Confirmation.class.getName();

    record Item(String name, String value) {}

    static Optional<Confirmation> of(HttpServletRequest request) {
        return Optional.ofNullable(request.getSession(false))
                .map(session -> (Confirmation) session.getAttribute(ATTRIBUTE));
    }

    void redirect(HttpServletRequest request, HttpServletResponse response) throws IOException {
        request.getSession().setAttribute(ATTRIBUTE, this);
        response.sendRedirect("/done", HttpServletResponse.SC_SEE_OTHER);
    }
}

package dev.htmlform.example.servlet;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;

/** Shows the user's last {@link Confirmation}. */
final class ConfirmationServlet extends HttpServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Optional<Confirmation> confirmation = Confirmation.of(request);
        if (confirmation.isEmpty()) {
            response.sendRedirect("/signup");
            return;
        }
        Templates.sendPage(response, confirmation.get().title(), "confirmation", confirmation.get());
    }
}

package dev.htmlform.example.servlet;

import dev.htmlform.validator.model.Upload;
import dev.htmlform.validator.servlet.ValidatedForm;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Shows the sign-up form, and takes the submissions that passed it. */
class SignupServlet extends HttpServlet {
    private static final long serialVersionUID = 1;

    /** Stands in for a database. */
    private static final Set<String> REGISTERED = Set.of("taken@example.org");

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Templates.sendPage(response, "Create an account", "signup", Map.of());
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        ValidatedForm form = ValidatedForm.of(request);
        Signup signup = form.bound(Signup.class);
        if (REGISTERED.contains(signup.email())) {
            form.reject(response, "email", "That address is already registered");
            return;
        }
        welcome(signup).redirect(request, response);
    }

    static Confirmation welcome(Signup signup) {
        return new Confirmation(
                "Welcome, " + signup.username(),
                List.of(
                        new Confirmation.Item("Email", signup.email()),
                        new Confirmation.Item("Plan", signup.plan().name()),
                        new Confirmation.Item("Team", signup.team().orElse("None")),
                        new Confirmation.Item(
                                "Picture",
                                signup.picture().map(Upload::fileName).orElse("None"))));
    }
}

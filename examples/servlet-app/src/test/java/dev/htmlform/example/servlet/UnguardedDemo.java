package dev.htmlform.example.servlet;

import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;

/** The demo's pages with no validation filter, as the baseline for measuring what the filter costs. */
final class UnguardedDemo implements ServletContainerInitializer {
    @Override
    public void onStartup(Set<Class<?>> classes, ServletContext context) {
        DemoApplication.addPages(context, new TrustingSignupServlet());
    }

    /** The real handler refuses to run unguarded. This one gives the same answer from the raw parameters. */
    private static final class TrustingSignupServlet extends SignupServlet {
        private static final long serialVersionUID = 1;

        @Override
        protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
            Signup signup = new Signup(
                    request.getParameter("username"),
                    request.getParameter("email"),
                    Signup.Plan.valueOf(request.getParameter("plan")),
                    Optional.ofNullable(request.getParameter("team")),
                    Optional.empty());
            welcome(signup).redirect(request, response);
        }
    }
}

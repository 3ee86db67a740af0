package dev.htmlform.example.servlet;

import dev.htmlform.validator.model.Upload;
import java.util.Optional;

/** What the sign-up form yields. The form has the rules, so there are none here. */
record Signup(String username, String email, Plan plan, Optional<String> team, Optional<Upload> picture) {
    enum Plan {
        PERSONAL,
        TEAM
    }
}

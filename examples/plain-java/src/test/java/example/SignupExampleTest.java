package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class SignupExampleTest {
    @Test
    void printsTheErrorsTheMarkedFormAndThenTheAccount() throws IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();

        SignupExample.run(new PrintStream(printed, true, UTF_8));

        assertThat(printed.toString(UTF_8))
                .containsSubsequence(
                        "email (email)",
                        "password (minlength)",
                        "born (date)",
                        "plan (in)",
                        "value=\" New_User \" aria-invalid=\"false\"",
                        "Accepted: Signup[username=new_user, email=user@example.org, born=1990-02-28, plan=TEAM, newsletter=false]")
                .doesNotContain("short");
    }
}

package dev.htmlform.example.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.ServletContainerInitializer;
import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

class SignupBrowserTest extends BrowserTest {
    private static final String PASSWORD = "correct horse battery";
    private static final String RESERVED = "Choose a name that is not reserved";
    private static final String REGISTERED = "That address is already registered";

    @Override
    ServletContainerInitializer application() {
        return new DemoApplication();
    }

    @ParameterizedTest(name = "scripts allowed: {0}")
    @ValueSource(booleans = {true, false})
    void fillFailCorrectSucceed(boolean scripts, @TempDir Path files) throws Exception {
        browser.allowScripts(scripts);
        browser.open(server.address("/signup"));
        browser.enter("#username", "Admin");
        assertThat(browser.errorOf("#username")).isEqualTo(scripts ? RESERVED : "");
        browser.enter("#email", "taken@example.org");
        browser.click("[value=TEAM]");
        browser.find("#picture")
                .sendKeys(Files.writeString(files.resolve("fake.png"), "text").toString());
        submitWithPassword();

        browser.awaitFocusOn(".summary");
        assertThat(browser.errorOf("#username")).isEqualTo(RESERVED);
        assertThat(browser.errorOf("#team")).isEqualTo("Give your team a name");
        assertThat(browser.errorOf("#picture")).isEqualTo("Choose a PNG or JPEG of up to 1 MB");
        assertThat(browser.values("#username, #email, #password, :checked"))
                .containsExactly("Admin", "taken@example.org", "", "TEAM");

        browser.click(".summary a");
        browser.awaitFocusOn("#username");
        browser.enter("#username", "Reader1");
        assertThat(browser.errorOf("#username")).isEqualTo(scripts ? "" : RESERVED);
        browser.enter("#team", "  Büro   <Nord> ");
        browser.click("[name=terms]");
        submitWithPassword();
        assertThat(browser.texts(".field-error")).containsExactly(REGISTERED);

        browser.enter("#email", "new@example.org");
        File picture = files.resolve("portrait.png").toFile();
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", picture);
        browser.find("#picture").sendKeys(picture.toString());
        submitWithPassword();
        assertThat(browser.texts("h1, dd"))
                .containsExactly("Welcome, reader1", "new@example.org", "TEAM", "Büro <Nord>", "portrait.png");
    }

    @Test
    void theHandlersErrorStaysUntilTheFieldIsEdited() {
        browser.open(server.address("/signup"));
        browser.enter("#username", "reader1");
        browser.enter("#email", "taken@example.org");
        browser.click("[value=PERSONAL]");
        browser.click("[name=terms]");
        submitWithPassword();

        browser.find("#email").sendKeys(Keys.TAB);
        browser.awaitAnswers();
        assertThat(browser.errorOf("#email")).isEqualTo(REGISTERED);

        browser.enter("#email", "new@example.org");
        assertThat(browser.errorOf("#email")).isEmpty();
    }

    @Test
    void theErrorPageIsAccessible() throws Exception {
        browser.open(server.address("/signup"));
        browser.enter("#username", "admin");
        browser.enter("#email", "you@example.org");
        browser.click("[value=TEAM]");
        browser.enter("#team", "");
        assertThat(browser.accessibilityViolations()).as("with live errors").isEmpty();

        submitWithPassword();
        browser.awaitFocusOn(".summary");
        browser.saveScreenshot("signup-errors");
        assertThat(browser.texts(".summary li")).hasSize(3);
        assertThat(browser.accessibilityViolations()).isEmpty();
    }

    @Test
    void theSourcePageIsAccessible() throws Exception {
        browser.open(server.address("/source"));
        browser.saveScreenshot("source");

        assertThat(browser.accessibilityViolations()).isEmpty();
    }

    private void submitWithPassword() {
        browser.type("#password", PASSWORD);
        browser.type("#repeat", PASSWORD);
        browser.submit();
    }
}

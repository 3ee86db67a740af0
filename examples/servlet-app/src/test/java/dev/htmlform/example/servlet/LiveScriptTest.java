package dev.htmlform.example.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletContainerInitializer;
import java.nio.charset.Charset;

/** A test of the library's live script on forms of its own. */
abstract class LiveScriptTest extends BrowserTest {
    final FormStage stage = new FormStage();

    @Override
    ServletContainerInitializer application() {
        return stage;
    }

    void openForm(String attributes, String controls) {
        openPage(form("data-live-validation " + attributes, controls), UTF_8);
    }

    void openPage(String body, Charset charset) {
        stage.show(body, charset);
        browser.open(server.address("/form"));
    }

    static String form(String attributes, String controls) {
        return "<form method=post novalidate " + attributes + ">" + controls
                + "<div><button>Send</button></div></form>";
    }
}

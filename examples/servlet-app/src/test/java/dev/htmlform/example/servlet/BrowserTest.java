package dev.htmlform.example.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.ServletContainerInitializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;

/** A test of one application in Chromium, which also fails on any script error or breach of the page's policy. */
@ExtendWith(Chromium.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class BrowserTest {
    Server server;
    Browser browser;

    abstract ServletContainerInitializer application();

    @BeforeEach
    void start(Browser browser) throws Exception {
        this.browser = browser;
        if (server == null) {
            server = Server.start(0, application());
        }
    }

    @AfterEach
    void expectNoComplaints() {
        if (browser != null) {
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @AfterAll
    void stop() {
        if (server != null) {
            server.close();
        }
    }
}

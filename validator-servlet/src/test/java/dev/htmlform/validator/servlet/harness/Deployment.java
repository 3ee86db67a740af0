package dev.htmlform.validator.servlet.harness;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The scripted application in one container. It starts on first use and lasts as long as the test run. */
public enum Deployment {
    TOMCAT(Server.TOMCAT, ""),
    TOMCAT_UNDER_CONTEXT(Server.TOMCAT, "/shop"),
    JETTY(Server.JETTY, ""),
    JETTY_UNDER_CONTEXT(Server.JETTY, "/shop");

    private static final Map<Deployment, Application> STARTED = new ConcurrentHashMap<>();

    public final Server server;
    public final String contextPath;

    Deployment(Server server, String contextPath) {
        this.server = server;
        this.contextPath = contextPath;
    }

    /** Returns the application as no test has touched it. */
    public Application application() {
        return STARTED.computeIfAbsent(this, deployment -> new Application(server, contextPath))
                .reset();
    }

    /** Returns the other container under the same context path. */
    public Deployment peer() {
        return Stream.of(values())
                .filter(other -> other != this && other.contextPath.equals(contextPath))
                .findFirst()
                .orElseThrow();
    }
}

package dev.htmlform.validator.servlet.harness;

import jakarta.servlet.Servlet;
import jakarta.servlet.ServletContainerInitializer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.servlets.DefaultServlet;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.scan.StandardJarScanner;
import org.eclipse.jetty.ee11.servlet.ResourceServlet;
import org.eclipse.jetty.ee11.webapp.WebAppContext;
import org.eclipse.jetty.server.ServerConnector;

/** The containers under test. Each listens on a free loopback port. */
public enum Server {
    TOMCAT(DefaultServlet.class) {
        @Override
        public Running start(String contextPath, String webapp, ServletContainerInitializer setUp) throws Exception {
            Tomcat tomcat = new Tomcat();
            tomcat.setSilent(true);
            tomcat.setBaseDir(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "tomcat")
                    .toString());
            tomcat.setAddDefaultWebXmlToWebapp(false);
            tomcat.setPort(0);
            Connector connector = tomcat.getConnector();
            connector.setProperty("address", LOOPBACK);
            connector.setMaxPostSize(MAX_FORM_SIZE);
            StandardContext context = (StandardContext) tomcat.addWebapp(contextPath, directory(webapp));
            ((StandardJarScanner) context.getJarScanner()).setScanClassPath(false);
            context.setClearReferencesRmiTargets(false);
            context.setClearReferencesThreadLocals(false);
            context.addServletContainerInitializer(setUp, null);
            tomcat.start();
            return new Running(new Client(LOOPBACK, connector.getLocalPort(), contextPath), () -> {
                tomcat.stop();
                tomcat.destroy();
            });
        }
    },

    JETTY(ResourceServlet.class) {
        @Override
        public Running start(String contextPath, String webapp, ServletContainerInitializer setUp) throws Exception {
            var jetty = new org.eclipse.jetty.server.Server();
            ServerConnector connector = new ServerConnector(jetty);
            connector.setHost(LOOPBACK);
            jetty.addConnector(connector);
            WebAppContext context = new WebAppContext(directory(webapp), contextPath.isEmpty() ? "/" : contextPath);
            context.setDefaultsDescriptor(null);
            context.setParentLoaderPriority(true);
            context.setThrowUnavailableOnStartupException(true);
            context.setMaxFormContentSize(MAX_FORM_SIZE);
            context.addServletContainerInitializer(setUp);
            jetty.setHandler(context);
            jetty.start();

            return new Running(new Client(LOOPBACK, connector.getLocalPort(), contextPath), jetty::stop);
        }
    };

    public static final int MAX_FORM_SIZE = 20_000;

    private static final String LOOPBACK = "127.0.0.1";

    public record Running(Client client, AutoCloseable container) {}

    final Class<? extends Servlet> staticFileServlet;

    Server(Class<? extends Servlet> staticFileServlet) {
        this.staticFileServlet = staticFileServlet;
    }

    public abstract Running start(String contextPath, String webapp, ServletContainerInitializer setUp)
            throws Exception;

    private static String directory(String webapp) {
        return Path.of("src/test/webapps", webapp).toAbsolutePath().toString();
    }
}

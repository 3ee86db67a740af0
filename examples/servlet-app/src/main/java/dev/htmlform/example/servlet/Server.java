package dev.htmlform.example.servlet;

import jakarta.servlet.ServletContainerInitializer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.servlets.DefaultServlet;
import org.apache.catalina.startup.ExpandWar;
import org.apache.catalina.startup.Tomcat;

/** An embedded Tomcat that serves one application, to this machine only. */
final class Server implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    /** Held in a field because a logger that is collected forgets its level. */
    private static final Logger TOMCAT_LOG = Logger.getLogger("org.apache");

    private final Tomcat tomcat = new Tomcat();
    private final Path directory;

    private Server(Path directory) {
        this.directory = directory;
    }

    /** Starts the application on a port, or on any free one if that is 0. */
    static Server start(int port, ServletContainerInitializer application) throws IOException, LifecycleException {
        TOMCAT_LOG.setLevel(Level.WARNING);
        Server server = new Server(Files.createTempDirectory("form-demo"));
        try {
            server.listenOn(port);
            server.deploy(application);
            server.tomcat.start();
            return server;
        } catch (IOException | LifecycleException | RuntimeException failure) {
            server.close();
            throw failure;
        }
    }

    URI address(String path) {
        return URI.create("http://" + LOOPBACK + ":" + tomcat.getConnector().getLocalPort() + path);
    }

    @Override
    public void close() {
        try {
            tomcat.stop();
            tomcat.destroy();
        } catch (LifecycleException e) {
            throw new IllegalStateException("Tomcat did not stop", e);
        } finally {
            ExpandWar.delete(directory.toFile());
        }
    }

    private void listenOn(int port) {
        // Tomcat would otherwise make the directory of an earlier server in this JVM again.
        System.clearProperty("catalina.home");
        tomcat.setBaseDir(directory.toString());
        tomcat.setPort(port);
        tomcat.getConnector().setProperty("address", LOOPBACK);
        tomcat.getConnector().setThrowOnFailure(true);
    }

    private void deploy(ServletContainerInitializer application) throws IOException {
        Path emptyRoot = Files.createDirectory(directory.resolve("root"));
        tomcat.setAddDefaultWebXmlToWebapp(false);
        StandardContext context = (StandardContext) tomcat.addWebapp("", emptyRoot.toString());
        context.setParentClassLoader(Server.class.getClassLoader());
        context.addServletContainerInitializer(application, null);

        // Static files, the library's script among them, come from META-INF/resources on the class path.
        Tomcat.addServlet(context, "default", new DefaultServlet()).addMapping("/");
        Tomcat.addDefaultMimeTypeMappings(context);

        // These guard against leaks on redeployment, and warn unless the JDK is opened to them.
        context.setClearReferencesRmiTargets(false);
        context.setClearReferencesThreadLocals(false);
    }
}

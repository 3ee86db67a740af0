package dev.htmlform.example.servlet;

import java.io.IOException;
import org.apache.catalina.LifecycleException;

/** Serves the demo until the process is stopped. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException, LifecycleException, InterruptedException {
        Server server = Server.start(Integer.parseInt(System.getProperty("port", "8080")), new DemoApplication());
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        System.out.println("The demo is at " + server.address("/signup") + " (Ctrl-C stops it)");
        Thread.currentThread().join();
    }
}

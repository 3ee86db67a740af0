package dev.htmlform.validator.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A web server on loopback for one test, and resolvers for which every host name means that server. */
final class LoopbackSite implements BeforeEachCallback, AfterEachCallback {
    static final InetAddress ADDRESS = InetAddress.getLoopbackAddress();

    interface Handler {
        void handle(Exchange exchange) throws IOException;
    }

    /** A request's headers, and its answer in the making. The body ends with the connection. */
    record Exchange(Map<String, String> request, StringBuilder headers, OutputStream body) {
        Exchange header(String name, String value) {
            headers.append(name).append(": ").append(value).append("\r\n");
            return this;
        }

        void start(int status) throws IOException {
            body.write(("HTTP/1.1 " + status + " -\r\n" + headers + "Connection: close\r\n\r\n").getBytes(ISO_8859_1));
        }

        void redirect(int status, String target) throws IOException {
            header("Location", target).start(status);
        }

        void send(String type, byte[] content) throws IOException {
            header("Content-Type", type)
                    .header("Content-Length", String.valueOf(content.length))
                    .start(200);
            body.write(content);
        }
    }

    /** The headers of each request so far. */
    final List<Map<String, String>> requests = new CopyOnWriteArrayList<>();

    private final Map<String, Handler> handlers = new ConcurrentHashMap<>();
    private ServerSocket server;

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        server = new ServerSocket(0, 0, ADDRESS);
        new Thread(this::serve, "loopback-site").start();
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        server.close();
    }

    LinkResolver.Builder resolver() {
        return LinkResolver.builder()
                .lookup(host -> new InetAddress[] {ADDRESS})
                .allow(ADDRESS::equals)
                .timeout(Duration.ofMinutes(1));
    }

    String url(String path) {
        return url("site.test", path);
    }

    String url(String host, String path) {
        return "http://" + host + ":" + server.getLocalPort() + path;
    }

    /** A URL that needs no look-up, for a resolver that has the system's. */
    String literalUrl(String path) {
        String literal = ADDRESS.getHostAddress();
        return url(literal.contains(":") ? "[" + literal + "]" : literal, path);
    }

    void on(String path, Handler handler) {
        handlers.put(path, handler);
    }

    void page(String path, String html) {
        on(path, exchange -> exchange.send("Text/HTML; charset=utf-8", html.getBytes(UTF_8)));
    }

    void redirect(String path, String target) {
        on(path, exchange -> exchange.redirect(302, target));
    }

    private void serve() {
        while (!server.isClosed()) {
            try (Socket socket = server.accept()) {
                answer(socket);
            } catch (IOException ignored) {
                // The client hung up, or the test is over.
            }
        }
    }

    private void answer(Socket socket) throws IOException {
        List<String> lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1))
                .lines()
                .takeWhile(line -> !line.isEmpty())
                .toList();
        if (lines.isEmpty()) {
            return;
        }
        Map<String, String> request = lines.stream()
                .skip(1)
                .map(line -> line.split(": ", 2))
                .collect(Collectors.toMap(header -> header[0], header -> header[1]));
        requests.add(request);
        String path = URI.create(lines.get(0).split(" ", 3)[1]).getPath();
        handlers.getOrDefault(path, exchange -> exchange.start(404))
                .handle(new Exchange(request, new StringBuilder(), socket.getOutputStream()));
    }
}

package dev.htmlform.example.servlet;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Measures the demo's requests a second with the filter and without. It needs {@code wrk} on the PATH. */
public final class Throughput {
    private static final int WARM_UP_ROUNDS = 4;
    private static final int ROUNDS = 5;
    private static final String BODY =
            "password=correct+horse+battery&repeat=correct+horse+battery&plan=PERSONAL&terms=on&username=reader1&email=";
    private static final String FORM = "application/x-www-form-urlencoded";

    private record Load(String name, URI address, Path script, List<Double> rates) {}

    private Throughput() {}

    public static void main(String[] args) throws Exception {
        try (Server guarded = Server.start(0, new DemoApplication());
                Server unguarded = Server.start(0, new UnguardedDemo())) {
            List<Load> loads = List.of(
                    load("valid POST, no filter", unguarded, BODY + "a%40example.org", 303),
                    load("valid POST, filter", guarded, BODY + "a%40example.org", 303),
                    load("invalid POST, filter", guarded, BODY + "nonsense", 422));
            for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
                for (Load load : loads) {
                    double rate = requestsPerSecond(load);
                    if (round >= 0) {
                        load.rates().add(rate);
                    }
                }
            }
            for (Load load : loads) {
                Collections.sort(load.rates());
                System.out.printf(
                        "%s: median %.0f a second, of %s%n",
                        load.name(), load.rates().get(ROUNDS / 2), load.rates());
            }
        }
    }

    /** Checks the answer once, and keeps its session, so that the load does not make one for each request. */
    private static Load load(String name, Server server, String body, int status)
            throws IOException, InterruptedException {
        URI address = server.address("/signup");
        HttpRequest request = HttpRequest.newBuilder(address)
                .header("Content-Type", FORM)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<Void> response = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.discarding());
        if (response.statusCode() != status) {
            throw new IllegalStateException(name + " gives " + response.statusCode());
        }
        String cookie =
                response.headers().firstValue("Set-Cookie").orElse("none=").split(";", 2)[0];
        Path script = Files.createTempFile("load", ".lua");
        script.toFile().deleteOnExit();
        Files.writeString(script, """
                wrk.method = "POST"
                wrk.body = "%s"
                wrk.headers["Content-Type"] = "%s"
                wrk.headers["Cookie"] = "%s"
                """.formatted(body, FORM, cookie));
        return new Load(name, address, script, new ArrayList<>());
    }

    private static double requestsPerSecond(Load load) throws IOException, InterruptedException {
        Process wrk = new ProcessBuilder(
                        "wrk",
                        "-t1",
                        "-c8",
                        "-d5s",
                        "-s",
                        load.script().toString(),
                        load.address().toString())
                .redirectErrorStream(true)
                .start();
        String report = new String(wrk.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher rate = Pattern.compile("Requests/sec:\\s+([\\d.]+)").matcher(report);
        if (wrk.waitFor() != 0 || !rate.find()) {
            throw new IllegalStateException(report);
        }
        return Double.parseDouble(rate.group(1));
    }
}

package dev.htmlform.validator.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Measurements that need a JVM of their own. */
public final class NewJvm {
    private static final int STARTS = 21;

    private NewJvm() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        long[] ours = new long[STARTS];
        long[] parseOnly = new long[STARTS];
        for (int i = 0; i < STARTS; i++) {
            ours[i] = millisToVerdict(FirstResult.class);
            parseOnly[i] = millisToVerdict(FirstResult.ParseOnly.class);
        }
        System.out.println(
                "first result in a new JVM: " + spread(ours) + "; a jsoup parse alone: " + spread(parseOnly));
        if (java(List.of("-Xmx64m", MillionSubmissions.class.getName()))
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            throw new IllegalStateException("A million submissions failed");
        }
    }

    /** From before the process starts until its first line arrives. */
    private static long millisToVerdict(Class<?> program) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(program.getName(), "src/jmh/resources/bench/signup.html"));
        Signup.submission("valid").forEach((name, values) -> Collections.addAll(arguments, name, values[0]));
        long start = System.nanoTime();
        Process process = java(arguments).redirectErrorStream(true).start();
        try (BufferedReader output = process.inputReader()) {
            String verdict = output.readLine();
            long millis = (System.nanoTime() - start) / 1_000_000;
            if (process.waitFor() != 0 || !"true".equals(verdict)) {
                throw new IllegalStateException(program.getName() + " printed " + verdict);
            }
            return millis;
        }
    }

    private static String spread(long[] millis) {
        Arrays.sort(millis);
        return "median " + millis[millis.length / 2] + " ms (" + millis[0] + " to " + millis[millis.length - 1] + ")";
    }

    private static ProcessBuilder java(List<String> arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path")));
        command.addAll(arguments);
        return new ProcessBuilder(command);
    }
}

package dev.htmlform.validator.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs every benchmark, and prints the figures that docs/performance.md holds. */
public final class Report {
    private static final int NEW_JVMS = 15;

    private Report() {}

    public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
        Map<String, Double> time = new HashMap<>();
        for (RunResult run : new Runner(new OptionsBuilder()
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            time.put(run.getPrimaryResult().getLabel(), run.getPrimaryResult().getScore());
        }
        System.out.println();
        printRatio(time, "compiledForm", "hibernateValidator");
        printRatio(time, "compiledForm", "yavi");
        printRatio(time, "threeErrorsAndHtml", "jsoupParseAndSerialise");
        printRatio(time, "pageWithANewToken", "jsoupParseAndSerialise");
        printRatio(time, "pageNeverSeen", "jsoupParseAndSerialise");
        System.out.printf(
                "two threads do %.2f times the work of one%n",
                2 * time.get("compiledForm") / time.get("compiledFormOnTwoThreads"));
        System.out.println("first result in a new JVM, median: " + firstResultMillis() + " ms");
        System.out.print("a million submissions: " + java(List.of("-Xmx64m", MillionSubmissions.class.getName())));
    }

    private static void printRatio(Map<String, Double> time, String ours, String peer) {
        System.out.printf("%s is %.2f times as fast as %s%n", ours, time.get(peer) / time.get(ours), peer);
    }

    /** From before the process starts until it has ended. */
    private static long firstResultMillis() throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(FirstResult.class.getName()));
        Signup.submission("valid").forEach((name, values) -> Collections.addAll(arguments, name, values[0]));
        long[] millis = new long[NEW_JVMS];
        for (int i = 0; i < millis.length; i++) {
            long start = System.nanoTime();
            Signup.requireErrors("A new JVM", 0, java(arguments).startsWith("true") ? 0 : 1);
            millis[i] = (System.nanoTime() - start) / 1_000_000;
        }
        Arrays.sort(millis);
        return millis[millis.length / 2];
    }

    private static String java(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(output);
        }
        return output;
    }
}

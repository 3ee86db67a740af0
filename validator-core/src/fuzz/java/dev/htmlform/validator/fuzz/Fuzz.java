package dev.htmlform.validator.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs Jazzer on each target in a JVM of its own. Findings are saved under {@code target/fuzz}. */
public final class Fuzz {
    private Fuzz() {}

    /** Takes the number of inputs for each target, and the seed. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path findings = Files.createDirectories(Path.of("target", "fuzz"));
        for (Class<?> target :
                List.of(RuleListTarget.class, PatternTarget.class, DateAndNumberTarget.class, RewriteTarget.class)) {
            Path log = findings.resolve(target.getSimpleName() + ".log");
            int status = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            "com.code_intelligence.jazzer.Jazzer",
                            "--target_class=" + target.getName(),
                            "--instrumentation_includes=dev.htmlform.**",
                            // A page's author may well write a regular expression.
                            "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.RegexInjection",
                            "-runs=" + args[0],
                            "-seed=" + args[1],
                            "-max_len=256",
                            "-len_control=0",
                            "-timeout=60")
                    .directory(findings.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start()
                    .waitFor();
            if (status != 0) {
                System.out.write(Files.readAllBytes(log));
                System.out.flush();
                throw new AssertionError(target.getSimpleName() + " has a finding");
            }
            System.out.println(target.getSimpleName() + ": " + args[0] + " inputs, no finding");
        }
    }

    /** Text made of a grammar's pieces and of free characters, which reaches deeper than bytes alone. */
    static String text(FuzzedDataProvider data, List<String> pieces, int most) {
        StringBuilder text = new StringBuilder();
        for (int left = data.consumeInt(0, most); left > 0 && data.remainingBytes() > 0; left--) {
            int piece = data.consumeInt(0, pieces.size() + 1);
            text.append(piece < pieces.size() ? pieces.get(piece) : data.consumeString(2));
        }
        return text.toString();
    }
}

package dev.htmlform.validator.bench;

import dev.htmlform.validator.Form;
import dev.htmlform.validator.FormValidator;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Work on whole pages, beside a parse and serialisation by jsoup. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(3)
@Warmup(iterations = 15, time = 1)
@Measurement(iterations = 5, time = 1)
public class PageBenchmark {
    private final Map<String, String[]> valid = Signup.submission("valid");
    private final Map<String, String[]> invalid = Signup.submission("invalid");
    private final FormValidator validator = FormValidator.builder().build();
    private final Form form = validator.compile(Signup.PAGE);

    private final String[] aroundToken = Signup.PAGE.split("TOKEN", 2);
    private final String[] aroundTitle = Signup.PAGE.split("Sign up", 2);
    private long count;

    @Setup
    public void requireThreeErrors() {
        Signup.requireErrors(
                "The page",
                3,
                form.validate(invalid).document().select("[aria-invalid=true]").size());
    }

    @Benchmark
    public String jsoupParseAndSerialise() {
        Document page = Jsoup.parse(Signup.PAGE);
        page.outputSettings().prettyPrint(false);
        return page.outerHtml();
    }

    @Benchmark
    public String threeErrorsAndHtml() {
        return form.validate(invalid).html();
    }

    /** Each call makes a new string with a new token, as a template engine would, and that is timed too. */
    @Benchmark
    public Object pageWithANewToken() {
        return validator.validate(aroundToken[0] + ++count + aroundToken[1], valid);
    }

    @Benchmark
    public String pageNeverSeen() {
        return validator
                .validate(aroundTitle[0] + ++count + aroundTitle[1], invalid)
                .html();
    }
}

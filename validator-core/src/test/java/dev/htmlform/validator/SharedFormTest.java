package dev.htmlform.validator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SharedFormTest {
    private static final String PAGE = """
            <form data-error-placement=after><input type="hidden" name="_csrf" value="@">
            <input name=user pattern="u\\d+" data-filter=trim><input name=again data-validator=sameAs(user) data-error-message="Not {value}">
            <template data-row-index=__i__><input name=n__i__ type=number></template></form>""";

    @Test
    void manyThreadsShareOneValidatorAndOneForm() throws Exception {
        FormValidator validator = FormValidator.builder().build();
        Form shared = validator.compile(PAGE.replace("@", "shared"));
        List<Callable<Integer>> users = IntStream.range(0, 16)
                .<Callable<Integer>>mapToObj(user -> () -> submitRepeatedly(validator, shared, user))
                .toList();

        ExecutorService threads = Executors.newFixedThreadPool(users.size());
        try {
            for (Future<Integer> done : threads.invokeAll(users)) {
                assertThat(done.get()).isEqualTo(500);
            }
        } finally {
            threads.shutdownNow();
        }
        assertThat(validator.cacheStats().misses()).isEqualTo(1);
    }

    private static int submitRepeatedly(FormValidator validator, Form shared, int user) {
        int round = 0;
        for (; round < 500; round++) {
            String name = "u" + (user * 1000 + round);
            String token = round % 2 == 0 ? "shared" : "t" + name;
            Form form = round % 2 == 0 ? shared : validator.compile(PAGE.replace("@", token));

            ValidationResult result = form.validate(Map.of("user", " " + name, "again", name + "!", "n" + user, "1"));

            assertThat(result.values()).containsOnly(entry("user", List.of(name)), entry("n" + user, List.of("1")));
            assertThat(result.html()).contains("value=\"" + token + "\"", ">Not " + name + "!<", "name=n" + user + " ");
        }
        return round;
    }
}

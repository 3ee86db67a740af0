package dev.htmlform.validator.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** The engine logs a rule's exception and fails the field. From a built-in rule, that is a finding. */
final class Swallowed extends Handler {
    private static final Logger ENGINE = Logger.getLogger("dev.htmlform.validator");

    private final List<String> logged = new ArrayList<>();

    static void requireNone(String input, Runnable work) {
        Swallowed swallowed = new Swallowed();
        ENGINE.addHandler(swallowed);
        try {
            work.run();
        } finally {
            ENGINE.removeHandler(swallowed);
        }
        if (!swallowed.logged.isEmpty()) {
            throw new AssertionError(input + ": " + swallowed.logged);
        }
    }

    @Override
    public void publish(LogRecord entry) {
        logged.add(entry.getMessage());
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}

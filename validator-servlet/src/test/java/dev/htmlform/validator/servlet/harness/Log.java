package dev.htmlform.validator.servlet.harness;

import dev.htmlform.validator.servlet.FormValidationFilter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Collects what the filter logs, stack traces included, until it is closed. */
public final class Log extends Handler {
    private final Logger logger = Logger.getLogger(FormValidationFilter.class.getName());
    private final List<String> entries = new CopyOnWriteArrayList<>();

    Log() {
        logger.setUseParentHandlers(false);
        logger.addHandler(this);
    }

    public List<String> entries() {
        return entries;
    }

    public String text() {
        return String.join("\n", entries);
    }

    @Override
    public void publish(LogRecord entry) {
        entries.add(new SimpleFormatter().format(entry));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        logger.removeHandler(this);
    }
}

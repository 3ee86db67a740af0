package dev.htmlform.validator.model;

/** A page cannot serve as a schema. The message names the cause, and the field and line where there is one. */
public final class FormDefinitionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Reports a fault in a page.
     *
     * @param message what is wrong, and where
     */
    public FormDefinitionException(String message) {
        super(message);
    }

    /**
     * Reports a fault in a page that another exception revealed.
     *
     * @param message what is wrong, and where
     * @param cause the exception that revealed it
     */
    public FormDefinitionException(String message, Throwable cause) {
        super(message, cause);
    }
}

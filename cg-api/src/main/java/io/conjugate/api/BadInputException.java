package io.conjugate.api;

/** A mistake in what the user asked for. The message names the cause and the remedy, and is fit to show as it is. */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}

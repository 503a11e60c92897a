package org.qrkd.run;

/** A refusal of the data or the settings. The message names the cause and the remedy, and is fit to show a user. */
public final class QrkdException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public QrkdException(String message) {
        super(message);
    }

    public QrkdException(String message, Throwable cause) {
        super(message, cause);
    }
}

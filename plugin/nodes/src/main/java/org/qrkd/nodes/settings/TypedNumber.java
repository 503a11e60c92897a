package org.qrkd.nodes.settings;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/** A number that is kept as text, because a number field cannot be empty and would pass a guess off as a choice. */
public record TypedNumber(String name, @Nullable String text) {
    static final String ADVICE = "Give a number such as 4347 or -0.5, with a decimal point and no thousands separator.";

    static final String DATE = "\\d{4}-\\d\\d-\\d\\d";

    /** Empty unless the text has the form of a date. */
    Optional<LocalDate> date() {
        try {
            return Optional.ofNullable(text)
                    .map(String::strip)
                    .filter(typed -> typed.matches(DATE))
                    .map(LocalDate::parse);
        } catch (DateTimeParseException e) {
            throw new QrkdException(
                    "The " + name + " " + text
                            + " is not in the calendar. Give year, month and day, such as 2021-07-01.",
                    e);
        }
    }

    public OptionalDouble optional() {
        if (text == null || text.isBlank()) {
            return OptionalDouble.empty();
        }
        try {
            return OptionalDouble.of(new BigDecimal(text.strip()).doubleValue());
        } catch (NumberFormatException e) {
            throw new QrkdException("The " + name + " " + Words.quoted(text) + " is not a number. " + ADVICE, e);
        }
    }

    double required(String meaning) {
        return optional().orElseThrow(() -> new QrkdException("The " + name + " is not set. Give " + meaning + "."));
    }
}

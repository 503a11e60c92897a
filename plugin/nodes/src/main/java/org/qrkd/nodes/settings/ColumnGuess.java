package org.qrkd.nodes.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qrkd.wording.Words;

/**
 * The outcome and the running variable, with guesses for those that the user left open.
 *
 * @param warnings says what was guessed, unless a column's name gave it away
 */
record ColumnGuess(String outcome, String running, List<String> warnings) {
    private static final Set<String> OUTCOME_NAMES = Set.of("y", "outcome");
    private static final Set<String> RUNNING_NAMES = Set.of("x", "running");
    private static final Pattern IDENTIFIER = Pattern.compile("(?i)(.*[ ._])?id");

    /** Fills in only the columns whose names give them away, and leaves the others empty. */
    static ColumnGuess byName(String outcome, String running, List<String> free) {
        List<String> left = new ArrayList<>(free);
        left.removeAll(List.of(outcome, running));
        String x = running.isEmpty() ? takeNamed(left, RUNNING_NAMES) : running;
        return new ColumnGuess(outcome.isEmpty() ? takeNamed(left, OUTCOME_NAMES) : outcome, x, List.of());
    }

    /**
     * The guess of release 1.0, on which its workflows may rely. Takes the first free column as the running variable and
     * the last as the outcome, passing over identifiers.
     *
     * @param free the numeric columns that play no other part
     * @return empty where too few are free
     */
    static Optional<ColumnGuess> complete(String outcome, String running, List<String> free) {
        ColumnGuess named = byName(outcome, running, free);
        String x = named.running();
        String y = named.outcome();
        List<String> left = new ArrayList<>(free);
        left.removeAll(List.of(x, y));
        if (left.size() < Stream.of(x, y).filter(String::isEmpty).count()) {
            return Optional.empty();
        }
        boolean hadChoice = left.size() > 1;
        List<String> measured =
                left.stream().filter(IDENTIFIER.asMatchPredicate().negate()).toList();
        if (measured.size() > 1) {
            left.retainAll(measured);
        }
        List<String> guesses = new ArrayList<>();
        if (y.isEmpty()) {
            y = left.remove(left.size() - 1);
            guesses.add(Words.quoted(y) + " as the outcome");
        }
        if (x.isEmpty()) {
            x = left.remove(0);
            guesses.add(Words.quoted(x) + " as the running variable");
        }
        return Optional.of(new ColumnGuess(
                y,
                x,
                hadChoice && !guesses.isEmpty()
                        ? List.of("Guessed " + Words.list(guesses) + ". Check this in the dialog.")
                        : List.of()));
    }

    private static String takeNamed(List<String> columns, Set<String> names) {
        String found = columns.stream()
                .filter(name -> names.contains(name.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse("");
        columns.remove(found);
        return found;
    }
}

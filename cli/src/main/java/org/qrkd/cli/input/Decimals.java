package org.qrkd.cli.input;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qrkd.cli.input.NumberReader.Form;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/** Gathers what a column shows of its decimal mark, and then settles its cells that read two ways, such as 1,234. */
final class Decimals {
    private final Map<Form, Cell> firstOfForm = new EnumMap<>(Form.class);
    private final BitSet doubtfulPoints = new BitSet();
    private final BitSet doubtfulCommas = new BitSet();
    private final boolean[] seen = new boolean[Form.values().length];
    private BitSet thousands = new BitSet();

    /** Returns whether this is the first cell of its form, which then belongs in {@link #keep}. */
    @SuppressWarnings("EnumOrdinal") // It runs for every cell.
    boolean see(Form form, int row) {
        if (form == Form.POINT_OR_THOUSANDS) {
            doubtfulPoints.set(row);
        } else if (form == Form.COMMA_OR_THOUSANDS) {
            doubtfulCommas.set(row);
        }
        boolean first = !seen[form.ordinal()];
        seen[form.ordinal()] = true;
        return first;
    }

    boolean hasDoubtful() {
        return !doubtfulPoints.isEmpty() || !doubtfulCommas.isEmpty();
    }

    void keep(Form form, Cell cell) {
        firstOfForm.put(form, cell);
    }

    private Optional<Cell> first(Form form) {
        return Optional.ofNullable(firstOfForm.get(form));
    }

    private Optional<Cell> proofOf(DecimalMark mark) {
        return first(mark == DecimalMark.POINT ? Form.POINT : Form.COMMA);
    }

    /** The mark that some cell proves. */
    Optional<DecimalMark> proven() {
        Optional<Cell> point = proofOf(DecimalMark.POINT);
        Optional<Cell> comma = proofOf(DecimalMark.COMMA);
        if (point.isPresent() && comma.isPresent()) {
            throw new QrkdException("The column " + Words.quoted(point.get().column()) + " mixes decimal points ("
                    + point.get().mention() + ") and decimal commas ("
                    + comma.get().mention()
                    + "). Write all its numbers one way.");
        }
        return point.map(cell -> DecimalMark.POINT).or(() -> comma.map(cell -> DecimalMark.COMMA));
    }

    void settleAsGiven(DecimalMark mark) {
        proofOf(mark.other()).ifPresent(cell -> {
            throw new QrkdException(cell.statement() + ", which is not a number with a decimal " + Words.keyword(mark)
                    + ". Correct the cell, or give --decimal " + Words.keyword(mark.other()) + ".");
        });
        settleOn(mark);
    }

    /** Goes by this column's own cells, and failing those by the mark that the rest of the file suggests. */
    void settle(Optional<DecimalMark> suggested, List<String> notes) {
        Optional<Cell> doubtful = first(Form.COMMA_OR_THOUSANDS).or(() -> first(Form.POINT_OR_THOUSANDS));
        if (doubtful.isEmpty()) {
            return;
        }
        DecimalMark mark = proven().or(() -> suggested)
                .orElseThrow(() -> new QrkdException(doubtful.get().statement()
                        + ", and no cell shows whether that mark stands before decimals or groups thousands."
                        + " Name the decimal mark with --decimal point or --decimal comma."));
        settleOn(mark);
        first(mark == DecimalMark.POINT ? Form.COMMA_OR_THOUSANDS : Form.POINT_OR_THOUSANDS)
                .ifPresent(cell -> notes.add(cell.statement() + ", which was read as "
                        + cell.text().replaceAll("(?<=\\d)[.,](?=\\d)", "") + ". If it has decimals, give --decimal "
                        + Words.keyword(mark.other()) + "."));
    }

    private void settleOn(DecimalMark mark) {
        thousands = mark == DecimalMark.POINT ? doubtfulCommas : doubtfulPoints;
    }

    /** The value of a cell that was read with decimals. */
    double settled(int row, double value) {
        return thousands.get(row) ? Math.rint(1000 * value) : value;
    }
}

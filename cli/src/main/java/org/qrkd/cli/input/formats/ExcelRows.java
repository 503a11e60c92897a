package org.qrkd.cli.input.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.qrkd.cli.input.ColumnReader;
import org.qrkd.cli.input.Dates;
import org.qrkd.cli.input.Header;
import org.qrkd.cli.input.SummaryRows;
import org.qrkd.cli.input.Table;
import org.qrkd.cli.input.Table.Slot;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/** Reads a sheet's rows below the header, and tells the table from the notes beside and below it. */
final class ExcelRows {
    /** More sparse rows of text than this belong to the table. */
    private static final int MOST_NOTES = 100;

    /** What a number format shows as it stands: quoted and escaped text, colours and currencies. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*]");

    private final Table table;
    private final List<Slot> slots;
    private final int[] named;
    private final SummaryRows summaries;
    private final Map<String, String> formatCodes = new HashMap<>();

    /** The first of each kind. */
    private final Map<String, String> notes = new LinkedHashMap<>();

    private int lastRow;

    ExcelRows(Table table, Header header) {
        this.table = table;
        slots = table.find(header);
        named = IntStream.range(0, header.names().size())
                .filter(column -> !header.names().get(column).isEmpty())
                .toArray();
        summaries = new SummaryRows(table);
    }

    void read(Iterator<Row> rows) {
        List<Row> perhapsNotes = new ArrayList<>();
        while (rows.hasNext()) {
            Row row = rows.next();
            List<Cell> filled = Arrays.stream(named)
                    .mapToObj(row::getOptionalCell)
                    .flatMap(Optional::stream)
                    .filter(cell -> cell.getValue() instanceof String text
                            ? !text.isBlank()
                            : cell.getValue() != null || cell.getFormula() != null)
                    .toList();
            if (filled.isEmpty()) {
                continue;
            }
            perhapsNotes.add(row);
            if (!looksLikeNote(filled) || perhapsNotes.size() > MOST_NOTES) {
                perhapsNotes.forEach(this::add);
                perhapsNotes.clear();
            }
        }
        summaries.check();
        table.notes().addAll(notes.values());
        if (!perhapsNotes.isEmpty()) {
            table.notes()
                    .add("Skipped " + Words.count(perhapsNotes.size(), "row") + " of notes below the table, from row "
                            + perhapsNotes.get(0).getRowNum() + " on.");
        }
    }

    /** Only words, in at most half of the columns. */
    private boolean looksLikeNote(List<Cell> filled) {
        return 2 * filled.size() <= named.length
                && filled.stream()
                        .allMatch(cell -> cell.getValue() instanceof String text
                                && text.chars().anyMatch(Character::isLetter));
    }

    private void add(Row row) {
        int number = row.getRowNum();
        if (lastRow > 0 && number > lastRow + 1) {
            notes.putIfAbsent(
                    "gap",
                    "Row " + (lastRow + 1)
                            + " is empty, and the rows below it were read as part of the table. If they are not, delete them.");
        }
        if (row.isHidden()) {
            notes.putIfAbsent("hidden", "Hidden rows, such as row " + number + ", were read like the others.");
        }
        lastRow = number;
        // A formula such as SUM(B2:B99) marks a summary as a label does.
        Arrays.stream(named)
                .mapToObj(row::getOptionalCell)
                .flatMap(Optional::stream)
                .map(cell -> cell.getValue() instanceof String text
                        ? text.strip()
                        : Objects.requireNonNullElse(cell.getFormula(), ""))
                .filter(text -> !text.isEmpty() && Character.isLetter(text.charAt(0)))
                .findFirst()
                .ifPresent(label -> summaries.see(label.toCharArray(), 0, label.length(), number));
        for (Slot slot : slots) {
            row.getOptionalCell(slot.position())
                    .ifPresentOrElse(cell -> add(cell, slot.column(), number), slot.column()::addMissing);
        }
        table.addRow(number);
    }

    private void add(Cell cell, ColumnReader column, int row) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal) {
            addNumber(cell, column, row);
        } else if (value instanceof Boolean truth) {
            column.addText(truth ? "TRUE" : "FALSE", row);
        } else if (value == null && cell.getFormula() != null && !"".equals(cell.getRawValue())) {
            throw new QrkdException("The formula in cell " + cell.getAddress()
                    + " has no stored result. Open the workbook in Excel or LibreOffice, and save it.");
        } else {
            column.addText(cell.getText(), row);
        }
    }

    private void addNumber(Cell cell, ColumnReader column, int row) {
        String format = formatCodes.computeIfAbsent(
                Objects.requireNonNullElse(cell.getDataFormatString(), ""),
                written -> LITERALS.matcher(written).replaceAll("").toLowerCase(Locale.ROOT));
        if (format.contains("d")
                || format.contains("y")
                || format.contains("mmm")
                || isEastAsianDate(cell.getDataFormatId())) {
            column.addDate(Dates.of(cell.asDate()), row);
            return;
        }
        if (format.contains("%")) {
            notes.putIfAbsent(
                    "percent",
                    "Percentages, such as in cell " + cell.getAddress()
                            + ", were read as Excel stores them, so 37% is 0.37.");
        }
        column.addNumber(Double.parseDouble(cell.getRawValue()), row);
    }

    /** These built-in formats have no code in the file. */
    private static boolean isEastAsianDate(@Nullable Integer id) {
        return id != null && ((id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58));
    }
}

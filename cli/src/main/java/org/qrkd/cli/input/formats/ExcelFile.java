package org.qrkd.cli.input.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.qrkd.cli.input.Cell;
import org.qrkd.cli.input.Header;
import org.qrkd.cli.input.Limits;
import org.qrkd.cli.input.ReadSettings;
import org.qrkd.cli.input.Source;
import org.qrkd.cli.input.Table;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/**
 * Finds the sheet and the header of an .xlsx workbook: the first that hold the names in use.
 *
 * @param styled whether the workbook has number formats, which alone tell dates from numbers
 */
record ExcelFile(Path path, boolean styled, ReadSettings settings) implements Source {
    private record Candidate(Sheet sheet, int row, Header header, int found) {}

    /** Without a full match, the likeliest header serves to suggest names. */
    private static final Comparator<Candidate> LIKELIER = Comparator.comparingInt(Candidate::found)
            .thenComparingLong(each -> each.header().names().stream()
                    .filter(name -> !name.isEmpty())
                    .count());

    @Override
    public void fill(Table table) throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(path.toFile(), new ReadingOptions(styled, false))) {
            List<Candidate> headers = new ArrayList<>();
            for (Sheet sheet : sheets(book.getSheets().toList())) {
                header(sheet, table.names()).ifPresent(headers::add);
            }
            List<Candidate> full = headers.stream()
                    .filter(each -> each.found() == table.names().size())
                    .toList();
            Candidate chosen = full.stream()
                    .findFirst()
                    .or(() -> headers.stream().max(LIKELIER))
                    .orElseThrow(() ->
                            new QrkdException("The sheet is empty. Give one with a header and a row per observation."));
            if (full.size() > 1) {
                table.notes()
                        .add("The sheets " + names(full.stream().map(Candidate::sheet))
                                + " all have the columns, and only "
                                + Cell.shown(chosen.sheet().getName()) + " was read. Choose another with --sheet.");
            }
            try (Stream<Row> rows = chosen.sheet().openStream()) {
                new ExcelRows(table, chosen.header())
                        .read(rows.dropWhile(row -> row.getRowNum() <= chosen.row())
                                .iterator());
            }
        }
    }

    private List<Sheet> sheets(List<Sheet> all) {
        if (settings.sheet().isEmpty()) {
            return all.stream()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
        }
        String given = settings.sheet().get().strip();
        return List.of(all.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(given))
                .findFirst()
                .or(() -> all.stream()
                        .filter(sheet -> given.equals(Integer.toString(sheet.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(() -> new QrkdException("There is no sheet " + Words.quoted(given) + ". The workbook has "
                        + names(all.stream()) + ".")));
    }

    private static String names(Stream<Sheet> sheets) {
        return Words.list(sheets.map(sheet -> Cell.shown(sheet.getName())).toList());
    }

    private Optional<Candidate> header(Sheet sheet, List<String> wanted) throws IOException {
        String remedy = "If they are not the columns of " + Cell.shown(sheet.getName())
                + ", or it is the wrong sheet, give --skip or --sheet.";
        try (Stream<Row> rows = sheet.openStream()) {
            List<Candidate> candidates = rows.filter(row -> settings.skip().isEmpty()
                            || row.getRowNum() > settings.skip().getAsInt())
                    .filter(row -> row.getFirstNonEmptyCell().isPresent())
                    .limit(settings.skip().isPresent() ? 1 : Limits.HEAD_LINES)
                    .map(row -> {
                        Header header = new Header(
                                IntStream.range(0, row.getCellCount())
                                        .mapToObj(row::getCellText)
                                        .toList(),
                                remedy);
                        return new Candidate(sheet, row.getRowNum(), header, header.countOf(wanted));
                    })
                    .toList();
            return candidates.stream()
                    .filter(each -> each.found() == wanted.size())
                    .findFirst()
                    .or(() -> candidates.stream().max(LIKELIER));
        }
    }
}

package org.qrkd.cli.input;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvReader.CsvReaderBuilder;

/**
 * How the table lies in the text.
 *
 * @param linesAbove how many of the lines looked at stand above the header
 * @param padded whether spaces may stand between separators and quotes
 * @param rowNames whether each row begins with a name that has no place in the header, as R's write.table has it
 */
record Layout(Separator separator, int linesAbove, Header header, boolean padded, boolean rowNames) {
    CsvReaderBuilder parser() {
        return parser(separator, padded);
    }

    static CsvReaderBuilder parser(Separator separator, boolean padded) {
        return CsvReader.builder()
                .fieldSeparator(separator.symbol())
                .trimWhitespacesAroundQuotes(padded)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .skipEmptyLines(false)
                .maxBufferSize(Limits.LINE_LENGTH + (1 << 16));
    }
}

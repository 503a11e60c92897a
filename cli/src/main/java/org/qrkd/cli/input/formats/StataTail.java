package org.qrkd.cli.input.formats;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.qrkd.cli.input.Cell;
import org.qrkd.cli.input.Limits;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/** What follows the rows of a .dta file: the long texts, and then the value labels. Only those in use are kept. */
final class StataTail {
    private final ByteReader in;
    private final StataHeader header;
    private final Map<Long, String> longTexts = new HashMap<>();
    private final Map<String, Map<Double, String>> labelSets = new HashMap<>();

    /** Reads from the end of the rows to the end of the file. */
    StataTail(ByteReader in, StataHeader header, Set<Long> references, Set<String> labelSetNames) throws IOException {
        this.in = in;
        this.header = header;
        longTexts.put(0L, "");
        header.tag("</data><strls>");
        while (header.isTagged() && in.accept("GSO")) {
            readLongText(references);
        }
        header.tag("</strls><value_labels>");
        while (header.isTagged() ? in.accept("<lbl>") : in.remaining() > 0) {
            long length = in.whole(4);
            String name = in.padded(header.nameWidth(), header.texts());
            in.skip(3);
            if (labelSetNames.contains(name)) {
                labelSets.put(name, readLabelSet(length));
            } else {
                in.skip(length);
            }
            header.tag("</lbl>");
        }
        header.tag("</value_labels></stata_dta>");
    }

    /** A cell refers to its text by a variable's and a row's number, which share eight bytes. */
    private void readLongText(Set<Long> references) throws IOException {
        long variable = in.whole(4);
        long row = in.whole(header.isUnicode() ? 8 : 4);
        int variableBits = header.isWide() ? 24 : header.isUnicode() ? 16 : 32;
        long reference =
                in.isBigEndian() ? (variable << (Long.SIZE - variableBits)) | row : (row << variableBits) | variable;
        in.skip(1);
        long length = in.whole(4);
        if (!references.contains(reference)) {
            in.skip(length);
        } else if (length <= Limits.LINE_LENGTH) {
            longTexts.put(reference, in.padded((int) length, header.texts()));
        } else {
            in.skip(length);
            throw new QrkdException("Row " + row + " has a text of more than " + Words.count(Limits.LINE_LENGTH, "byte")
                    + ", which is the limit. Choose a column of numbers or short labels.");
        }
    }

    private Map<Double, String> readLabelSet(long length) throws IOException {
        long count = in.whole(4);
        long textLength = in.whole(4);
        if (length != 8 + 8 * count + textLength || length > Integer.MAX_VALUE) {
            throw new IOException("The sizes of a set of value labels do not add up");
        }
        int offsets = in.take((int) length - 8);
        int codes = offsets + 4 * (int) count;
        int text = codes + 4 * (int) count;
        Map<Double, String> labels = new HashMap<>();
        long used = 0;
        for (int i = 0; i < count; i++) {
            int offset = in.buffer().getInt(offsets + 4 * i);
            // Labels that overlap could fill any memory.
            if (offset < 0 || offset >= textLength || used > 2 * length) {
                throw new IOException("A value label lies outside its set");
            }
            String label =
                    Cell.trimmed(header.texts().padded(in.buffer().array(), text + offset, (int) textLength - offset));
            used += label.length();
            if (!label.isEmpty()) {
                labels.put((double) in.buffer().getInt(codes + 4 * i), label);
            }
        }
        return labels;
    }

    String longText(long reference) throws IOException {
        String text = longTexts.get(reference);
        if (text == null) {
            throw new IOException("A cell refers to no text");
        }
        return text;
    }

    Map<Double, String> labelSet(String name) {
        return labelSets.getOrDefault(name, Map.of());
    }
}

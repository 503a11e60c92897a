package org.qrkd.cli.input;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;

/** A file's text, whose first lines can be looked at before it is read through. */
final class Text extends Reader {
    /** Follows the file as a line of its own. A cell that ends with it has a quote that is never closed. */
    static final char END = '\uffff';

    private static final int CHUNK = 8192;

    private final Reader source;
    private final StringBuilder ahead = new StringBuilder();
    private int position;
    private long line = 1;
    private boolean ended;

    Text(Reader source) throws IOException {
        this.source = source;
        if (has(0) && ahead.charAt(0) == '\ufeff') {
            position = 1;
        }
    }

    /** The number of the next line, from 1. */
    long line() {
        return line;
    }

    /** Up to so many of the next lines, each with its line end. */
    List<String> peek(int count) throws IOException {
        List<String> lines = new ArrayList<>();
        int start = position;
        while (lines.size() < count && start - position < Limits.LINE_LENGTH && has(start)) {
            int end = endOfLine(start, line + lines.size());
            lines.add(ahead.substring(start, end));
            start = end;
        }
        return lines;
    }

    void skipLines(int count) throws IOException {
        for (int skipped = 0; skipped < count && has(position); skipped++) {
            position = endOfLine(position, line++);
        }
    }

    private int endOfLine(int start, long number) throws IOException {
        int end = start;
        while (has(end)) {
            char c = ahead.charAt(end++);
            if (c == '\n' || c == '\r') {
                return c == '\r' && has(end) && ahead.charAt(end) == '\n' ? end + 1 : end;
            }
            if (end - start > Limits.LINE_LENGTH) {
                throw Limits.lineTooLong(number);
            }
        }
        return end;
    }

    private boolean has(int index) throws IOException {
        while (index >= ahead.length()) {
            char[] chunk = new char[CHUNK];
            int count = source.read(chunk);
            if (count < 0) {
                return false;
            }
            ahead.append(chunk, 0, count);
        }
        return true;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (position == ahead.length()) {
            int count = source.read(target, offset, length);
            if (count >= 0 || ended) {
                return count;
            }
            ended = true;
            ahead.append('\n').append(END);
        }
        int count = Math.min(length, ahead.length() - position);
        ahead.getChars(position, position + count, target, offset);
        position += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}

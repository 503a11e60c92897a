package org.qrkd.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.qrkd.run.QrkdException;

/**
 * Decodes bytes without ever replacing one, which could merge two labels. In a file of unknown encoding, a byte that is
 * not UTF-8 is read as Windows-1252.
 */
final class TextDecoder extends Reader {
    private static final int BUFFER = 1 << 16;

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final boolean guessing;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private String windowsLetters = "";
    private boolean ended;

    private TextDecoder(InputStream in, Charset charset, boolean guessing) {
        this.in = in;
        this.guessing = guessing;
        decoder = charset.newDecoder();
    }

    static TextDecoder of(InputStream in, Charset charset) {
        return new TextDecoder(in, charset, false);
    }

    static TextDecoder guessing(InputStream in) {
        return new TextDecoder(in, StandardCharsets.UTF_8, true);
    }

    boolean guessedCodePage() {
        return !windowsLetters.isEmpty();
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    private void decodeMore() throws IOException {
        bytes.compact();
        int count = ended ? -1 : in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, ended);
        while (result.isError() && chars.hasRemaining()) {
            if (!guessing) {
                throw new QrkdException("The file is not valid " + decoder.charset()
                        + " text. Name its encoding with --encoding, or save it again as UTF-8.");
            }
            chars.put(windowsLetter(Byte.toUnsignedInt(bytes.get())));
            result = decoder.decode(bytes, chars, ended);
        }
        chars.flip();
    }

    private char windowsLetter(int code) {
        if (windowsLetters.isEmpty()) {
            byte[] all = new byte[256];
            for (int value = 0; value < all.length; value++) {
                all[value] = (byte) value;
            }
            windowsLetters = new String(all, Charset.forName("windows-1252"));
        }
        char letter = windowsLetters.charAt(code);
        return letter == '\ufffd' ? (char) code : letter;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

package org.qrkd.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.qrkd.design.InferenceSettings;
import org.qrkd.model.BandwidthSelection;
import org.qrkd.model.QrkdModel;
import org.qrkd.run.QrkdException;
import org.qrkd.run.Version;

/**
 * How one kind of value is stored. Every version has the same envelope: "QRKD", the kind's letter, the version, the
 * content, and a CRC-32 of all that.
 *
 * <pre>{@code
 * StoredFormat.MODEL.save(model, out);
 * QrkdModel same = StoredFormat.MODEL.load(in);
 * }</pre>
 *
 * @param <T> what is stored
 */
public final class StoredFormat<T> {
    /** The version that this release writes. It reads this and all earlier ones. */
    public static final int VERSION = 1;

    public static final StoredFormat<BandwidthSelection> SELECTION =
            new StoredFormat<>('B', "kink design", ResultFields::writeSelection, ResultFields::readSelection);
    public static final StoredFormat<QrkdModel> MODEL =
            new StoredFormat<>('M', "QRKD model", ResultFields::writeModel, ResultFields::readModel);
    public static final StoredFormat<Specification> SPECIFICATION = new StoredFormat<>(
            'S', "design specification", SettingFields::writeSpecification, SettingFields::readSpecification);
    public static final StoredFormat<InferenceSettings> INFERENCE = new StoredFormat<>(
            'I', "set of inference settings", SettingFields::writeInference, SettingFields::readInference);

    private static final int MAGIC = 0x51524B44;
    private static final int ENVELOPE_BYTES = 3 * Integer.BYTES + 1;

    private final byte letter;
    private final String noun;
    private final BiConsumer<FieldWriter, T> writer;
    private final Function<FieldReader, T> reader;

    private StoredFormat(char letter, String noun, BiConsumer<FieldWriter, T> writer, Function<FieldReader, T> reader) {
        this.letter = (byte) letter;
        this.noun = noun;
        this.writer = writer;
        this.reader = reader;
    }

    /** Writes the same bytes for the same value, and leaves the stream open. */
    public void save(T value, OutputStream out) throws IOException {
        FieldWriter fields = new FieldWriter();
        fields.integer(MAGIC);
        fields.oneByte(letter);
        fields.integer(VERSION);
        writer.accept(fields, value);
        fields.integer(checksum(fields.written()));
        ByteBuffer bytes = fields.written();
        out.write(bytes.array(), bytes.arrayOffset(), bytes.limit());
    }

    /**
     * Reads to the end of the stream, and leaves it open.
     *
     * @throws QrkdException if the bytes are damaged, hold something else, or come from a newer release
     */
    public T load(InputStream in) throws IOException {
        FieldReader fields = new FieldReader(content(in.readAllBytes()));
        try {
            T value = reader.apply(fields);
            fields.checkEnd();
            return value;
        } catch (BufferUnderflowException | IllegalArgumentException | QrkdException e) {
            throw new QrkdException(damaged("its content is not valid"), e);
        }
    }

    private ByteBuffer content(byte[] stored) {
        ByteBuffer bytes = ByteBuffer.wrap(stored);
        if (stored.length < ENVELOPE_BYTES || bytes.getInt() != MAGIC) {
            throw new QrkdException(damaged("it does not begin as a QRKD file does"));
        }
        int end = stored.length - Integer.BYTES;
        if (bytes.getInt(end) != checksum(ByteBuffer.wrap(stored, 0, end))) {
            throw new QrkdException(damaged("it was cut short or changed"));
        }
        byte kind = bytes.get();
        int version = bytes.getInt();
        if (version > VERSION) {
            throw new QrkdException("The saved " + noun + " comes from a newer release of QRKD: it has format "
                    + version + ", and release " + Version.current() + " reads up to format " + VERSION
                    + ". Update QRKD, or compute it again with this release.");
        }
        if (kind != letter || version < 1) {
            throw new QrkdException(damaged("it holds something else"));
        }
        return bytes.limit(end);
    }

    private String damaged(String how) {
        return "The saved " + noun + " is damaged: " + how + ". Restore it from a backup, or compute it again.";
    }

    private static int checksum(ByteBuffer bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}

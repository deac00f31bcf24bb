package io.conjugate.core.internal.checkpoint;

import io.conjugate.api.BadInputException;
import io.conjugate.core.file.AtomicWrite;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/**
 * An {@link Archive} on disk, in big-endian order: a line that names the kind of file, the format as an int, the count of
 * entries, the entries, and the CRC-32 of all that. An entry is its name, the bytes in one of its numbers (4 or 8), their
 * count, and the numbers.
 */
public record CheckpointFile(Path path) {
    private static final byte[] MAGIC = "Conjugate checkpoint\n".getBytes(StandardCharsets.US_ASCII);
    private static final int FORMAT = 1;
    private static final int NUMBERS_AT_ONCE = 8192;

    /** Empty if there is no file. Throws {@link BadInputException} if there is one that cannot be used. */
    public Optional<Archive> read() {
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        if (!Files.isRegularFile(path)) {
            throw refusal("it is not a file");
        }
        try (InputStream file = Files.newInputStream(path)) {
            return Optional.of(parse(new CheckedInputStream(new BufferedInputStream(file), new CRC32())));
        } catch (EOFException | UTFDataFormatException e) {
            throw damaged();
        } catch (IOException e) {
            throw refusal(AtomicWrite.reason(e));
        }
    }

    private Archive parse(CheckedInputStream checked) throws IOException {
        DataInputStream in = new DataInputStream(checked);
        byte[] head = in.readNBytes(MAGIC.length);
        if (head.length == 0 || !Arrays.equals(head, Arrays.copyOf(MAGIC, head.length))) {
            throw refusal(head.length == 0 ? "it is empty" : "it is not a checkpoint");
        }
        int format = in.readInt();
        if (format != FORMAT) {
            throw refusal("it has format " + format + ", and this release of Conjugate reads format " + FORMAT);
        }
        long size = Files.size(path);
        Map<String, Object> entries = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            String name = in.readUTF();
            int width = in.readByte();
            int length = in.readInt();
            if ((width != Float.BYTES && width != Double.BYTES) || length < 0 || (long) width * length > size) {
                throw damaged();
            }
            entries.put(name, readNumbers(in, width, length));
        }
        if ((int) checked.getChecksum().getValue() != in.readInt() || in.read() >= 0) {
            throw damaged();
        }
        return new Archive(entries, true, "");
    }

    private static Object readNumbers(DataInputStream in, int width, int length) throws IOException {
        Object array = width == Double.BYTES ? new double[length] : new float[length];
        ByteBuffer buffer = ByteBuffer.allocate(Math.min(length, NUMBERS_AT_ONCE) * width);
        for (int from = 0; from < length; from += NUMBERS_AT_ONCE) {
            int count = Math.min(NUMBERS_AT_ONCE, length - from);
            in.readFully(buffer.array(), 0, count * width);
            if (array instanceof double[] doubles) {
                buffer.asDoubleBuffer().get(doubles, from, count);
            } else {
                buffer.asFloatBuffer().get((float[]) array, from, count);
            }
        }
        return array;
    }

    /** A failure leaves an earlier file whole, and throws {@link BadInputException}. */
    public void write(Archive archive) {
        // A file's channel closes if its thread is interrupted, which is how a run is cancelled.
        boolean interrupted = Thread.interrupted();
        try {
            AtomicWrite.replace(Files.exists(path) ? path.toRealPath() : path, file -> print(archive, file));
        } catch (IOException e) {
            throw new BadInputException(
                    "Cannot write the checkpoint to " + path + ": " + AtomicWrite.reason(e) + ". Choose another place.",
                    e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static void print(Archive archive, OutputStream file) throws IOException {
        CheckedOutputStream checked = new CheckedOutputStream(new BufferedOutputStream(file), new CRC32());
        DataOutputStream out = new DataOutputStream(checked);
        out.write(MAGIC);
        out.writeInt(FORMAT);
        out.writeInt(archive.entries.size());
        for (Map.Entry<String, Object> entry : archive.entries.entrySet()) {
            out.writeUTF(entry.getKey());
            writeNumbers(out, entry.getValue());
        }
        out.writeInt((int) checked.getChecksum().getValue());
        out.flush();
    }

    private static void writeNumbers(DataOutputStream out, Object array) throws IOException {
        int width = array instanceof double[] ? Double.BYTES : Float.BYTES;
        int length = Array.getLength(array);
        out.writeByte(width);
        out.writeInt(length);
        ByteBuffer buffer = ByteBuffer.allocate(Math.min(length, NUMBERS_AT_ONCE) * width);
        for (int from = 0; from < length; from += NUMBERS_AT_ONCE) {
            int count = Math.min(NUMBERS_AT_ONCE, length - from);
            if (array instanceof double[] doubles) {
                buffer.asDoubleBuffer().put(doubles, from, count);
            } else {
                buffer.asFloatBuffer().put((float[]) array, from, count);
            }
            out.write(buffer.array(), 0, count * width);
        }
    }

    private BadInputException damaged() {
        return refusal("it is cut short or damaged");
    }

    /** The error for a file that must not be used. */
    public BadInputException refusal(String reason) {
        return new BadInputException("Cannot go on from the checkpoint " + path + ": " + reason
                + ". It was left as it is. Name another file, or delete this one to begin again.");
    }
}

package io.conjugate.study.results;

import io.conjugate.api.BadInputException;
import io.conjugate.core.file.AtomicWrite;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Writes bytes or text with {@link AtomicWrite}. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes a file's text. */
    @FunctionalInterface
    public interface Text {
        void writeTo(Writer out) throws IOException;
    }

    public static void write(Path file, byte[] content) throws IOException {
        AtomicWrite.replace(file, out -> out.write(content));
    }

    /** In UTF-8. */
    public static void writeText(Path file, Text content) throws IOException {
        AtomicWrite.replace(file, encoded(content));
    }

    static AtomicWrite.Bytes encoded(Text content) {
        return out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            content.writeTo(writer);
            writer.flush();
        };
    }

    /** The error to show when a file in the folder of {@code --out} cannot be written. */
    public static BadInputException unwritable(Path file, IOException cause) {
        return new BadInputException(
                "Cannot write " + file + ": " + AtomicWrite.reason(cause)
                        + ". Make room, or choose another folder with --out.",
                cause);
    }
}

package io.conjugate.study.results;

import io.conjugate.api.BadInputException;
import io.conjugate.core.file.AtomicWrite;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** A file that the user named for one output of a command. Every failure is a {@link BadInputException}. */
public final class OutputFile {
    private final Path path;
    private final Path folder;
    private final String what;

    /**
     * Call this before the work, so that a place that cannot be written to does not cost it.
     *
     * @param what the content, for messages, such as "trace"
     */
    public OutputFile(Path path, String what) {
        this.path = path;
        this.folder = path.toAbsolutePath().resolveSibling("");
        this.what = what;
        if (Files.isDirectory(path)) {
            throw refusal("it is a folder");
        }
        if (!Files.isDirectory(folder)) {
            throw refusal("its folder does not exist");
        }
        if (!Files.isWritable(Files.exists(path) ? path : folder)) {
            throw refusal("permission denied");
        }
    }

    public Path path() {
        return path;
    }

    /** Whether writing this would lose what the other file holds, now or once it is written. */
    public boolean replaces(Path other) {
        try {
            if (Files.exists(path)) {
                return Files.isRegularFile(path) && Files.isSameFile(path, other);
            }
            return Objects.equals(path.getFileName(), other.getFileName())
                    && Files.isSameFile(folder, other.toAbsolutePath().resolveSibling(""));
        } catch (IOException absent) {
            return false;
        }
    }

    /** A failure leaves an earlier file whole. */
    public void write(byte[] content) {
        replace(out -> out.write(content));
    }

    /** As {@link #write}, in UTF-8. */
    public void writeText(AtomicFile.Text content) {
        replace(AtomicFile.encoded(content));
    }

    private void replace(AtomicWrite.Bytes content) {
        try {
            if (isReplaceable()) {
                AtomicWrite.replace(path, content);
            } else {
                try (OutputStream out = Files.newOutputStream(path)) {
                    content.writeTo(out);
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Empties the file, for text that can be followed as it grows. */
    public Writer open() {
        try {
            return Files.newBufferedWriter(path);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** As {@link #open}, after so many bytes of what the file holds. */
    public Writer openAt(long kept) {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
            channel.truncate(kept);
            return Files.newBufferedWriter(path, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** A pipe, a device, a link or a file in a read-only folder must be written to in place. */
    private boolean isReplaceable() {
        return Files.notExists(path, LinkOption.NOFOLLOW_LINKS)
                || (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS) && Files.isWritable(folder));
    }

    /** The error to show when writing failed. */
    public BadInputException failure(IOException cause) {
        return new BadInputException(message(AtomicWrite.reason(cause)), cause);
    }

    /** The error to show when the file must not be written. */
    public BadInputException refusal(String reason) {
        return new BadInputException(message(reason));
    }

    private String message(String reason) {
        return "Cannot write the " + what + " to " + path + ": " + reason + ". Choose another place.";
    }
}

package io.conjugate.app.internal.solve;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Iteration;
import io.conjugate.formula.text.Numbers;
import io.conjugate.study.results.OutputFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a CSV row for each iteration. Its header is its version: a later format may only add columns. */
public final class Trace implements Consumer<Iteration>, AutoCloseable {
    private static final String HEADER =
            "iteration,value,gradient_norm,alpha,beta,descent,restarted,estimated,f_evals,g_evals\n";

    private final OutputFile file;
    private @Nullable Writer writer;
    private @Nullable IOException failure;

    /** The file is left alone until the first row, by which time all input is known to be good. */
    public Trace(OutputFile file) {
        this.file = file;
    }

    /** A run that goes on from a checkpoint keeps the rows before its first, and any other replaces the file. */
    private void open(int firstRow) {
        long kept = firstRow == 0 ? 0 : bytesBefore(firstRow);
        writer = kept == 0 ? file.open() : file.openAt(kept);
        write(kept == 0 ? HEADER : "");
    }

    private long bytesBefore(int row) {
        if (!Files.isRegularFile(file.path())) {
            return 0;
        }
        try (BufferedReader lines = Files.newBufferedReader(file.path(), StandardCharsets.ISO_8859_1)) {
            if (!HEADER.strip().equals(lines.readLine())) {
                return 0;
            }
            long size = Files.size(file.path());
            long bytes = HEADER.length();
            // A run that was killed may have left half a row.
            for (String line = lines.readLine();
                    line != null && bytes + line.length() < size && !line.startsWith(row + ",");
                    line = lines.readLine()) {
                bytes += line.length() + 1;
            }
            return bytes;
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    /** Writes the header if the run ended before its first row. */
    public void finish() {
        if (writer == null) {
            open(0);
        }
    }

    @Override
    public void accept(Iteration at) {
        if (writer == null) {
            open(at.number());
        }
        StringJoiner row = new StringJoiner(",", at.number() + ",", "\n");
        for (double number : new double[] {at.value(), at.gradientNorm(), at.alpha(), at.beta(), at.descent()}) {
            row.add(Numbers.shortest(number));
        }
        row.add(at.restarted() ? "1" : "0").add(at.estimated() ? "1" : "0");
        write(row.add(Long.toString(at.functionEvaluations()))
                .add(Long.toString(at.gradientEvaluations()))
                .toString());
    }

    /** A full disk must not cost the run, so a failure waits for {@link #close}. */
    private void write(String line) {
        try {
            if (failure == null && writer != null) {
                writer.write(line);
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    /** Throws {@link BadInputException} if any row could not be written. */
    @Override
    public void close() {
        try {
            if (writer != null) {
                writer.close();
            }
        } catch (IOException e) {
            failure = e;
        }
        if (failure != null) {
            throw file.failure(failure);
        }
    }
}

package io.conjugate.app.internal.results;

import java.util.ArrayList;
import io.conjugate.api.BadInputException;
import java.util.function.Consumer;
import java.nio.file.Files;
import java.io.IOException;
import java.io.InputStream;
import io.conjugate.api.Instance;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.nio.file.Path;
import java.nio.charset.StandardCharsets;
import io.conjugate.api.Status;
import java.io.UncheckedIOException;
import io.conjugate.app.internal.table.Cells;
import io.conjugate.core.internal.text.Numbers;
import io.conjugate.core.internal.study.ResultRow;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.Writer;

/**
 * The format of results.csv. Its header is its version: a later format may only add columns. No cell holds a line
 * break, so a damaged line costs one row.
 */
public final class ResultsCsv {
    public static final String NAME = "results.csv";
    public static final String HEADER = "method,line_search,problem,n,start,status,iterations,f_evals,g_evals,restarts,"
            + "value,gradient_norm,seconds,ascent_restarts,message,fingerprint";

    private static final int COLUMNS = 16;

    private ResultsCsv() {}

    /** A row as a line, without the line end. */
    public static String format(ResultRow row) {
        ResultRow.Counts counts = row.counts();
        return String.join(
                ",",
                cell(row.method()),
                cell(row.lineSearch()),
                cell(row.instance().problem()),
                Integer.toString(row.instance().n()),
                cell(row.instance().start()),
                row.status().id(),
                Integer.toString(counts.iterations()),
                Long.toString(counts.functionEvaluations()),
                Long.toString(counts.gradientEvaluations()),
                Integer.toString(counts.restarts()),
                Numbers.shortest(row.value()),
                Numbers.shortest(row.gradientNorm()),
                Numbers.shortest(row.seconds()),
                Integer.toString(counts.ascentRestarts()),
                cell(row.message()),
                row.fingerprint());
    }

    private static String cell(String text) {
        String safe = Cells.guard(text);
        return safe.contains(",") || safe.contains("\"") ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    /** The row on a line, or nothing if the line is torn or is not a row. */
    public static Optional<ResultRow> parse(String line) {
        List<String> cells = split(line);
        if (cells.size() != COLUMNS || cells.get(COLUMNS - 1).length() != ResultRow.FINGERPRINT_LENGTH) {
            return Optional.empty();
        }
        try {
            return Optional.of(new ResultRow(
                    cells.get(0),
                    cells.get(1),
                    new Instance(cells.get(2), Integer.parseInt(cells.get(3)), cells.get(4)),
                    Status.valueOf(cells.get(5).toUpperCase(Locale.ROOT).replace('-', '_')),
                    new ResultRow.Counts(
                            Integer.parseInt(cells.get(6)),
                            Long.parseLong(cells.get(7)),
                            Long.parseLong(cells.get(8)),
                            Integer.parseInt(cells.get(9)),
                            Integer.parseInt(cells.get(13))),
                    Double.parseDouble(cells.get(10)),
                    Double.parseDouble(cells.get(11)),
                    Double.parseDouble(cells.get(12)),
                    cells.get(14),
                    cells.get(15)));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static List<String> split(String line) {
        List<String> cells = new ArrayList<>(COLUMNS);
        boolean quoted = false;
        int begin = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (line.charAt(i) == ',' && !quoted)) {
                String cell = line.substring(begin, i);
                boolean inQuotes = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
                cells.add(Cells.unguard(inQuotes ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell));
                begin = i + 1;
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        return cells;
    }

    /** Whether the file begins with this format's header. */
    public static boolean isOurs(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(HEADER.length() + 1), StandardCharsets.UTF_8);
            return head.stripTrailing().equals(HEADER);
        } catch (IOException e) {
            return false;
        }
    }

    /** Passes on each line that follows the header. Damaged bytes spoil only their own line. */
    public static void forEachLine(Path file, Consumer<String> action) throws IOException {
        try (var reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            reader.lines().skip(1).forEach(action);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Writes a whole file. */
    public static void write(Path file, List<ResultRow> rows) throws IOException {
        try (Writer out = Files.newBufferedWriter(file, StandardCharsets.UTF_8)) {
            out.write(HEADER + "\n");
            for (ResultRow row : rows) {
                out.write(format(row) + "\n");
            }
        }
    }

    /** The whole rows of a file that {@linkplain #isOurs is ours}, in file order. */
    public static List<ResultRow> read(Path file) {
        List<ResultRow> rows = new ArrayList<>();
        try {
            forEachLine(file, line -> parse(line).ifPresent(rows::add));
        } catch (IOException e) {
            throw new BadInputException("Cannot read " + file + ": " + e.getMessage(), e);
        }
        return rows;
    }
}

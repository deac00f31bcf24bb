package io.conjugate.app.internal.fit;

import io.conjugate.api.BadInputException;
import io.conjugate.app.internal.table.Row;
import io.conjugate.app.internal.table.Table;
import io.conjugate.core.internal.fit.Observations;
import io.conjugate.core.internal.formula.Model;
import io.conjugate.core.internal.formula.ModelFormula;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rows of a file that a model can use, and an account of the others. */
public final class DataFile {
    private static final int REASONS_SHOWN = 3;
    private static final int LONGEST_CELL_SHOWN = 30;

    private final List<String> reasons = new ArrayList<>();
    private final Observations observations;
    private long skipped;

    private DataFile(Table table, Model model) {
        Observations.Builder rows = new Observations.Builder(model);
        table.forEach(row -> take(row, model, rows));
        observations = rows.build();
    }

    /**
     * Reads the columns that the model names.
     *
     * @throws BadInputException if the model does not suit the header, or there are fewer rows than parameters
     */
    public static DataFile read(Path path, ModelFormula formula) {
        Table table = Table.open(path, formula.dataNames());
        Model model = formula.bind(table.header(), table::column);
        DataFile file = new DataFile(table, model);
        int rows = file.observations.rows();
        int parameters = model.start().names().size();
        if (rows < parameters) {
            throw new BadInputException(path + " has too few usable rows: " + rows + ", and the model needs at least "
                    + parameters + ", one for each parameter. " + file.account().orElse("Add data."));
        }
        return file;
    }

    public Observations observations() {
        return observations;
    }

    long skipped() {
        return skipped;
    }

    /** How many rows were skipped and why the first were, if any. */
    public Optional<String> account() {
        return skipped == 0
                ? Optional.empty()
                : Optional.of("Skipped " + skipped + (skipped == 1 ? " row: " : " rows: ") + String.join("; ", reasons)
                        + (skipped > reasons.size() ? "; and " + (skipped - reasons.size()) + " more." : "."));
    }

    private void take(Row row, Model model, Observations.Builder rows) {
        double[] inputs = new double[model.columns().size()];
        for (int slot = 0; slot < inputs.length; slot++) {
            Model.Column column = model.columns().get(slot);
            inputs[slot] = row.number(column.position()).orElse(Double.NaN);
            if (!Double.isFinite(inputs[slot])) {
                skip(row, shown(row.text(column.position())) + " for " + column.name());
                return;
            }
        }
        if (!rows.add(inputs)) {
            skip(row, "no finite " + model.responseText());
        }
    }

    private static String shown(String cell) {
        if (cell.isEmpty()) {
            return "no value";
        }
        return "'" + (cell.length() > LONGEST_CELL_SHOWN ? cell.substring(0, LONGEST_CELL_SHOWN) + "..." : cell) + "'";
    }

    private void skip(Row row, String fault) {
        if (++skipped <= REASONS_SHOWN) {
            reasons.add("line " + row.line() + " has " + fault.replaceAll("\\p{Cc}", " "));
        }
    }
}

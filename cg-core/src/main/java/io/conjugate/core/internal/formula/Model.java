package io.conjugate.core.internal.formula;

import io.conjugate.core.internal.formula.code.Program;
import java.util.List;

/**
 * A compiled model. Both programs take one row of data as their inputs.
 *
 * @param responseText the left side as written
 * @param columns the table's column for each input, by slot
 * @param predictors how many of the first inputs the right side uses
 * @param response the left side
 * @param prediction the right side, with its gradient by the parameters
 */
public record Model(
        String responseText,
        NamedValues start,
        List<Column> columns,
        int predictors,
        Program response,
        Program prediction) {
    /** A column of the table, at a position from 0. */
    public record Column(int position, String name) {}
}

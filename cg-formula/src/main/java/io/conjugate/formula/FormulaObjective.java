package io.conjugate.formula;

import io.conjugate.api.Objective;
import java.util.List;

/** An objective whose gradient was derived from a formula. */
public interface FormulaObjective extends Objective.WithValue {
    /** The names of the variables; none if they are x[1] to x[n]. */
    List<String> variables();
}

package io.conjugate.linesearch.firststep;

import io.conjugate.api.FirstStep;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Always 1, as many papers assume of a backtracking search. */
@Plugin(id = "unit", title = "Always a step of 1")
public final class Unit implements FirstStep {
    @Override
    public double next(Step last, double slope, double length) {
        return 1;
    }

    @Override
    public double initial(Origin origin) {
        return 1;
    }
}

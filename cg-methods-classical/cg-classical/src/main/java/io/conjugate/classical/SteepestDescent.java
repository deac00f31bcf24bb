package io.conjugate.classical;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Always −g. */
@Plugin(id = "sd", title = "Steepest descent, the baseline", formula = "0", reference = "Cauchy 1847")
public final class SteepestDescent implements BetaRule {
    @Override
    public double beta(Step step) {
        return 0;
    }
}

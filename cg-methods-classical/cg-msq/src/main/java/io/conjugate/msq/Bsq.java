package io.conjugate.msq;

import static io.conjugate.api.Vec.G;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Dai–Yuan with d·y estimated from the fall in f. */
@Plugin(
        id = "bsq",
        title = "Dai–Yuan with curvature from function values",
        formula = "dot(g,g)/(alpha*dot(gp,d)^2/(2*(fp - f)))",
        reference = "Hassan 2019; Qasim, Salih and Hassan 2021, equation 10")
public final class Bsq implements BetaRule {
    @Override
    public double beta(Step step) {
        return step.dot(G, G) / Curvature.fromValues(step);
    }
}

package io.conjugate.msq;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Adds the numerators, and the denominators, of BSQ and Hestenes–Stiefel. */
@Plugin(
        id = "msq",
        title = "Mediant of BSQ and Hestenes–Stiefel",
        formula = "(dot(g,g) + dot(g,y))/((alpha*dot(gp,d)^2/(2*(fp - f))) + dot(d,y))",
        reference = "Qasim, Salih and Hassan 2021, equation 18")
public final class Msq implements BetaRule {
    @Override
    public double beta(Step step) {
        return (step.dot(G, G) + step.dot(G, Y)) / (Curvature.fromValues(step) + step.dot(D, Y));
    }
}

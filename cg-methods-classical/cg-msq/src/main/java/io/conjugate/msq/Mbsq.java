package io.conjugate.msq;

import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.S;

import io.conjugate.api.BadInputException;
import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/**
 * BSQ with a term in g·s, which vanishes under an exact search.
 *
 * @param t the weight of that term; 0 gives BSQ. The paper gives no value
 */
@Plugin(
        id = "mbsq",
        title = "BSQ with a Dai–Liao term",
        formula = "(dot(g,g) + 0.1*dot(g,s))/(alpha*dot(gp,d)^2/(2*(fp - f)))",
        reference = "Qasim, Salih and Hassan 2021, equation 15")
public record Mbsq(double t) implements BetaRule {
    public Mbsq {
        if (!(0 <= t && Double.isFinite(t))) {
            throw new BadInputException("t must be finite and at least 0, but is " + t);
        }
    }

    public Mbsq() {
        this(0.1);
    }

    @Override
    public double beta(Step step) {
        return (step.dot(G, G) + t * step.dot(G, S)) / Curvature.fromValues(step);
    }
}

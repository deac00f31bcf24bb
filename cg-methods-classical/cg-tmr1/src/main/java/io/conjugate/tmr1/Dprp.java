package io.conjugate.tmr1;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;

import io.conjugate.api.BadInputException;
import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/**
 * NPRP, damped so that g·d ≤ −(1 − 1/μ)‖g‖² under any line search.
 *
 * @param mu the weight of the damping
 */
@Plugin(
        id = "dprp",
        title = "Damped NPRP",
        formula = "(dot(g,g) - norm(g)/norm(gp)*abs(dot(g,gp)))/(1.2*abs(dot(g,d)) + dot(gp,gp))",
        reference = "Dai and Wen 2012")
public record Dprp(double mu) implements BetaRule {
    public Dprp {
        if (!(1 < mu && Double.isFinite(mu))) {
            throw new BadInputException("mu must be finite and above 1, but is " + mu);
        }
    }

    public Dprp() {
        this(1.2);
    }

    @Override
    public double beta(Step step) {
        double overlap = step.norm(G) / step.norm(G_PREV) * Math.abs(step.dot(G, G_PREV));
        return (step.dot(G, G) - overlap) / (mu * Math.abs(step.dot(G, D)) + step.dot(G_PREV, G_PREV));
    }
}

package io.conjugate.prphrm;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;

import io.conjugate.api.BadInputException;
import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/**
 * Wei–Yao–Liu with a blend of ‖gp‖² and ‖d‖² as its denominator.
 *
 * @param lambda the share of ‖gp‖²; 1 gives Wei–Yao–Liu
 */
@Plugin(
        id = "hrm",
        title = "Hamoda–Rivaie–Mamat",
        formula = "(dot(g,g) - norm(g)/norm(gp)*dot(g,gp))/(0.4*dot(gp,gp) + (1 - 0.4)*dot(d,d))",
        reference = "Hamoda, Rivaie and Mamat 2017")
public record Hrm(double lambda) implements BetaRule {
    public Hrm {
        if (!(0 <= lambda && lambda <= 1)) {
            throw new BadInputException("lambda must be from 0 to 1, but is " + lambda);
        }
    }

    public Hrm() {
        this(0.4);
    }

    @Override
    public double beta(Step step) {
        double overlap = step.norm(G) / step.norm(G_PREV) * step.dot(G, G_PREV);
        return (step.dot(G, G) - overlap) / (lambda * step.dot(G_PREV, G_PREV) + (1 - lambda) * step.dot(D, D));
    }
}

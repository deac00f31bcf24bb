package io.conjugate.tmr1;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;

import io.conjugate.api.BadInputException;
import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/**
 * Dai–Yuan with the two slopes of d·y weighted apart.
 *
 * @param eta keep it above the line search's σ; 1 gives Dai–Yuan
 */
@Plugin(
        id = "dai",
        title = "Modified Dai–Yuan",
        formula = "0.9*dot(g,g)/(dot(g,d) - 0.9*dot(gp,d))",
        reference = "Dai 2011")
public record Dai(double eta) implements BetaRule {
    public Dai {
        if (!(0 < eta && eta <= 1)) {
            throw new BadInputException("eta must be above 0 and at most 1, but is " + eta);
        }
    }

    public Dai() {
        this(0.9);
    }

    @Override
    public double beta(Step step) {
        return eta * step.dot(G, G) / (step.dot(G, D) - eta * step.dot(G_PREV, D));
    }
}

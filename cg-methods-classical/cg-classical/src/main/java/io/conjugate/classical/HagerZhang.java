package io.conjugate.classical;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.BadInputException;
import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/**
 * Gives g·d ≤ −⅞‖g‖² under any line search.
 *
 * @param eta sets the floor under β; a larger value lifts it towards 0
 */
@Plugin(
        id = "hz",
        title = "Hager–Zhang",
        formula = "max(hs - 2*dot(y,y)*dot(g,d)/dot(d,y)^2, -1/(norm(d)*min(0.01, norm(gp))))",
        reference = "Hager and Zhang 2005")
public record HagerZhang(double eta) implements BetaRule {
    public HagerZhang {
        if (!(0 < eta && Double.isFinite(eta))) {
            throw new BadInputException("eta must be finite and above 0, but is " + eta);
        }
    }

    public HagerZhang() {
        this(0.01);
    }

    @Override
    public double beta(Step step) {
        double dy = step.dot(D, Y);
        double beta = (step.dot(G, Y) - 2 * (step.dot(G, D) / dy) * step.dot(Y, Y)) / dy;
        double floor = -1 / (step.norm(D) * Math.min(eta, step.norm(G_PREV)));
        return Math.max(beta, floor);
    }

    @Override
    public String preferredLineSearch() {
        return "approximate-wolfe";
    }
}

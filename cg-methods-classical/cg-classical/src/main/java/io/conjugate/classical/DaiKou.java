package io.conjugate.classical;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.BadInputException;
import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/**
 * The conjugate gradient direction nearest to that of scaled memoryless BFGS.
 *
 * @param eta scales the floor under β; 0 keeps β from going negative
 */
@Plugin(
        id = "dk",
        title = "Dai–Kou",
        formula = "max(hs - dot(y,y)*dot(g,d)/dot(d,y)^2, 0.5*dot(g,d)/dot(d,d))",
        reference = "Dai and Kou 2013")
public record DaiKou(double eta) implements BetaRule {
    public DaiKou {
        if (!(0 <= eta && eta < 1)) {
            throw new BadInputException("eta must be at least 0 and below 1, but is " + eta);
        }
    }

    public DaiKou() {
        this(0.5);
    }

    @Override
    public double beta(Step step) {
        double dy = step.dot(D, Y);
        double beta = (step.dot(G, Y) - step.dot(G, D) / dy * step.dot(Y, Y)) / dy;
        double floor = eta * step.dot(G, D) / step.dot(D, D);
        return Math.max(beta, floor);
    }

    @Override
    public String preferredLineSearch() {
        return "approximate-wolfe";
    }
}

package io.conjugate.classical;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.S;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.BadInputException;
import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/**
 * Gives the new direction the conjugacy condition d·y = −t·g·s.
 *
 * @param t the weight of the correction; 0 gives Hestenes–Stiefel
 */
@Plugin(id = "dl", title = "Dai–Liao", formula = "(dot(g,y) - 0.1*dot(g,s))/dot(d,y)", reference = "Dai and Liao 2001")
public record DaiLiao(double t) implements BetaRule {
    public DaiLiao {
        if (!(0 <= t && Double.isFinite(t))) {
            throw new BadInputException("t must be finite and at least 0, but is " + t);
        }
    }

    public DaiLiao() {
        this(0.1);
    }

    @Override
    public double beta(Step step) {
        return (step.dot(G, Y) - t * step.dot(G, S)) / step.dot(D, Y);
    }
}

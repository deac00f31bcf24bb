package io.conjugate.hsmr;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** RMIL with |g·gp| in its numerator, cut off at zero. */
@Plugin(
        id = "smr",
        title = "RMIL with an absolute value, never negative",
        formula = "max(0, (dot(g,g) - abs(dot(g,gp)))/dot(d,d))",
        reference = "Mohamed, Mamat and Rivaie 2016")
public final class Smr implements BetaRule {
    @Override
    public double beta(Step step) {
        // This is g·g − |g·gp|, in a form that does not cancel when the two gradients are close.
        double numerator = Math.min(step.dot(G, Y), step.dot(G, G) + step.dot(G, G_PREV));
        return Math.max(0, numerator / step.dot(D, D));
    }
}

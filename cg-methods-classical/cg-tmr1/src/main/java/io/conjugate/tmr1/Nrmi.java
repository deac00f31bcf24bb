package io.conjugate.tmr1;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Hestenes–Stiefel with gp·(g − d) as its denominator. */
@Plugin(
        id = "nrmi",
        title = "Shapiee–Rivaie–Mamat",
        formula = "dot(g,y)/(dot(gp,g) - dot(gp,d))",
        reference = "Shapiee, Rivaie and Mamat 2016")
public final class Nrmi implements BetaRule {
    @Override
    public double beta(Step step) {
        return step.dot(G, Y) / (step.dot(G_PREV, G) - step.dot(G_PREV, D));
    }
}

package io.conjugate.tmr1;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Hestenes–Stiefel with d·(d − g) as its denominator. */
@Plugin(
        id = "mhs",
        title = "Modified Hestenes–Stiefel",
        formula = "dot(g,y)/(dot(d,d) - dot(d,g))",
        reference = "Rivaie, Mamat, Mohd and Fauzi 2010")
public final class Mhs implements BetaRule {
    @Override
    public double beta(Step step) {
        return step.dot(G, Y) / (step.dot(D, D) - step.dot(D, G));
    }
}

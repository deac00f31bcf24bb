package io.conjugate.hsmr;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Polak–Ribière–Polyak with ‖d‖² as its denominator. */
@Plugin(
        id = "rmil",
        title = "Rivaie–Mamat–June–Mohd",
        formula = "dot(g,y)/dot(d,d)",
        reference = "Rivaie, Mamat, June and Mohd 2012")
public final class Rmil implements BetaRule {
    @Override
    public double beta(Step step) {
        return step.dot(G, Y) / step.dot(D, D);
    }
}

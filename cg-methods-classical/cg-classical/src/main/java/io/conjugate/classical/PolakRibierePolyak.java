package io.conjugate.classical;

import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Turns towards −g by itself after a tiny step, because y is then small. */
@Plugin(
        id = "prp",
        title = "Polak–Ribière–Polyak",
        formula = "dot(g,y)/dot(gp,gp)",
        reference = "Polak and Ribière 1969; Polyak 1969")
public final class PolakRibierePolyak implements BetaRule {
    @Override
    public double beta(Step step) {
        return step.dot(G, Y) / step.dot(G_PREV, G_PREV);
    }
}

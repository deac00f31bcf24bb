package io.conjugate.classical;

import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Polak–Ribière–Polyak cut off at zero, which rules out the cycles of Powell's example. */
@Plugin(
        id = "prp+",
        title = "Polak–Ribière–Polyak, never negative",
        formula = "max(0, prp)",
        reference = "Powell 1984; Gilbert and Nocedal 1992")
public final class PrpPlus implements BetaRule {
    @Override
    public double beta(Step step) {
        return Math.max(0, step.dot(G, Y) / step.dot(G_PREV, G_PREV));
    }
}

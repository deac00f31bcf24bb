package io.conjugate.classical;

import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Polak–Ribière–Polyak with the previous gradient rescaled to the length of the new one, so β ≥ 0. */
@Plugin(
        id = "wyl",
        title = "Wei–Yao–Liu",
        formula = "(dot(g,g) - norm(g)/norm(gp)*dot(g,gp))/dot(gp,gp)",
        reference = "Wei, Yao and Liu 2006")
public final class WeiYaoLiu implements BetaRule {
    @Override
    public double beta(Step step) {
        double overlap = step.norm(G) / step.norm(G_PREV) * step.dot(G, G_PREV);
        return (step.dot(G, G) - overlap) / step.dot(G_PREV, G_PREV);
    }
}

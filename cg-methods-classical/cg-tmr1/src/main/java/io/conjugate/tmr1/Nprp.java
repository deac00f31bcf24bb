package io.conjugate.tmr1;

import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Wei–Yao–Liu with |g·gp|, so that β lies between 0 and Fletcher–Reeves. */
@Plugin(
        id = "nprp",
        title = "Wei–Yao–Liu with an absolute value",
        formula = "(dot(g,g) - norm(g)/norm(gp)*abs(dot(g,gp)))/dot(gp,gp)",
        reference = "Alkhouli, Mamat, Rivaie, Sukono, Mohamed and Ghazali 2018, where it is named NHS")
public final class Nprp implements BetaRule {
    @Override
    public double beta(Step step) {
        double overlap = step.norm(G) / step.norm(G_PREV) * Math.abs(step.dot(G, G_PREV));
        return (step.dot(G, G) - overlap) / step.dot(G_PREV, G_PREV);
    }
}

package io.conjugate.tmr1;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Wei–Yao–Liu, damped by the slope that the line search left. */
@Plugin(
        id = "mrm",
        title = "Damped Wei–Yao–Liu",
        formula = "(dot(g,g) - norm(g)/norm(gp)*dot(g,gp))/(dot(gp,gp) + abs(dot(g,d)))",
        reference = "Hamoda, Rivaie, Mamat and Salleh 2015")
public final class Mrm implements BetaRule {
    @Override
    public double beta(Step step) {
        double overlap = step.norm(G) / step.norm(G_PREV) * step.dot(G, G_PREV);
        return (step.dot(G, G) - overlap) / (step.dot(G_PREV, G_PREV) + Math.abs(step.dot(G, D)));
    }
}

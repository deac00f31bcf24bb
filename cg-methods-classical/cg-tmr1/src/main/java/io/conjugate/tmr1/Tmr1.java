package io.conjugate.tmr1;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** A Hestenes–Stiefel rule whose numerator is never negative. */
@Plugin(
        id = "tmr1",
        title = "Hestenes–Stiefel with the numerator of NPRP",
        formula = "(dot(g,g) - norm(g)/norm(gp)*abs(dot(g,gp)))/dot(d,y)",
        reference = "Alkhouli, Mamat, Rivaie, Sukono, Mohamed and Ghazali 2018, equation 6")
public final class Tmr1 implements BetaRule {
    @Override
    public double beta(Step step) {
        double overlap = step.norm(G) / step.norm(G_PREV) * Math.abs(step.dot(G, G_PREV));
        return (step.dot(G, G) - overlap) / step.dot(D, Y);
    }
}

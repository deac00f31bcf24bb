package io.conjugate.hybrid;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** The smaller numerator of Fletcher–Reeves and Wei–Yao–Liu, over the larger of gp·gp and d·y. */
@Plugin(
        id = "hjhj",
        title = "Jian–Han–Jiang",
        formula = "(dot(g,g) - max(0, norm(g)/norm(gp)*dot(g,gp)))/max(dot(gp,gp), dot(d,y))",
        reference = "Jian, Han and Jiang, as in Mohamed, Mamat, Rivaie and Shaharudin 2020, equation 18")
public final class JianHanJiang implements BetaRule {
    @Override
    public double beta(Step step) {
        double overlap = step.norm(G) / step.norm(G_PREV) * step.dot(G, G_PREV);
        return (step.dot(G, G) - Math.max(0, overlap)) / Math.max(step.dot(G_PREV, G_PREV), step.dot(D, Y));
    }
}

package io.conjugate.hybrid;

import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;
import static io.conjugate.api.Vec.S;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The point between Hestenes–Stiefel and Dai–Yuan that comes nearest to Newton's direction. */
@Plugin(
        id = "hsdy",
        title = "Convex combination of Hestenes–Stiefel and Dai–Yuan",
        formula = "hs + if(dot(gp,g) == 0, 0, max(0, min(1, -dot(s,g)/dot(gp,g))))*(dy - hs)",
        reference = "Andrei 2008")
public record ConvexHsDy(
        @Named("hs") BetaRule hs, @Named("dy") BetaRule dy) implements BetaRule {
    @Inject
    public ConvexHsDy {}

    @Override
    public double beta(Step step) {
        double overlap = step.dot(G_PREV, G);
        double weight = overlap == 0 ? 0 : Math.max(0, Math.min(1, -step.dot(S, G) / overlap));
        double from = hs.beta(step);
        return from + weight * (dy.beta(step) - from);
    }
}

package io.conjugate.classical;

import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Descends under strong Wolfe with σ below ½, but can jam in a run of tiny steps. */
@Plugin(id = "fr", title = "Fletcher–Reeves", formula = "dot(g,g)/dot(gp,gp)", reference = "Fletcher and Reeves 1964")
public final class FletcherReeves implements BetaRule {
    @Override
    public double beta(Step step) {
        return step.dot(G, G) / step.dot(G_PREV, G_PREV);
    }
}

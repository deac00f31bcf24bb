package io.conjugate.classical;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Fletcher–Reeves with the previous slope in the denominator. */
@Plugin(id = "cd", title = "Conjugate descent", formula = "-dot(g,g)/dot(d,gp)", reference = "Fletcher 1987")
public final class ConjugateDescent implements BetaRule {
    @Override
    public double beta(Step step) {
        return -step.dot(G, G) / step.dot(D, G_PREV);
    }
}

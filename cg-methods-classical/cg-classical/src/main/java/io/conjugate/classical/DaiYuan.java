package io.conjugate.classical;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Descends under the weak Wolfe conditions, which keep d·y positive. */
@Plugin(id = "dy", title = "Dai–Yuan", formula = "dot(g,g)/dot(d,y)", reference = "Dai and Yuan 1999")
public final class DaiYuan implements BetaRule {
    @Override
    public double beta(Step step) {
        return step.dot(G, G) / step.dot(D, Y);
    }
}

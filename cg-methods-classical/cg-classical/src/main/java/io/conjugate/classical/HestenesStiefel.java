package io.conjugate.classical;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Makes the new direction conjugate to the last one, d·y = 0, under any line search. */
@Plugin(id = "hs", title = "Hestenes–Stiefel", formula = "dot(g,y)/dot(d,y)", reference = "Hestenes and Stiefel 1952")
public final class HestenesStiefel implements BetaRule {
    @Override
    public double beta(Step step) {
        return step.dot(G, Y) / step.dot(D, Y);
    }
}

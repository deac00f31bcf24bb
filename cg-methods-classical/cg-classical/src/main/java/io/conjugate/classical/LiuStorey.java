package io.conjugate.classical;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Polak–Ribière–Polyak with the previous slope in the denominator. */
@Plugin(id = "ls", title = "Liu–Storey", formula = "-dot(g,y)/dot(d,gp)", reference = "Liu and Storey 1991")
public final class LiuStorey implements BetaRule {
    @Override
    public double beta(Step step) {
        return -step.dot(G, Y) / step.dot(D, G_PREV);
    }
}

package io.conjugate.classical;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.Direction;
import io.conjugate.api.DirectionRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Hestenes–Stiefel with a multiple of y that makes g·d = −‖g‖² under any line search. */
@Plugin(
        id = "tths",
        title = "Three-term Hestenes–Stiefel",
        formula = "-g + hs*d - dot(g,d)/dot(d,y)*y",
        reference = "Zhang, Zhou and Li 2007")
public final class ThreeTermHs implements DirectionRule {
    @Override
    public Direction direction(Step step) {
        double dy = step.dot(D, Y);
        return Direction.of(-1, G).plus(step.dot(G, Y) / dy, D).plus(-step.dot(G, D) / dy, Y);
    }
}

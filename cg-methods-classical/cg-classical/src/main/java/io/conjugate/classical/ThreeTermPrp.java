package io.conjugate.classical;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.Direction;
import io.conjugate.api.DirectionRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Polak–Ribière–Polyak with a multiple of y that makes g·d = −‖g‖² under any line search. */
@Plugin(
        id = "ttprp",
        title = "Three-term Polak–Ribière–Polyak",
        formula = "-g + prp*d - dot(g,d)/dot(gp,gp)*y",
        reference = "Zhang, Zhou and Li 2006")
public final class ThreeTermPrp implements DirectionRule {
    @Override
    public Direction direction(Step step) {
        double previous = step.dot(G_PREV, G_PREV);
        return Direction.of(-1, G).plus(step.dot(G, Y) / previous, D).plus(-step.dot(G, D) / previous, Y);
    }
}

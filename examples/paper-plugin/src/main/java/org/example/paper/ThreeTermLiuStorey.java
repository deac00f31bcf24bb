package org.example.paper;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.Direction;
import io.conjugate.api.DirectionRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Liu–Storey with a third term that makes g·d = −‖g‖² under any line search. */
@Plugin(id = "ttls", title = "Three-term Liu–Storey", formula = "-g + ls*d + dot(g,d)/dot(d,gp)*y")
public final class ThreeTermLiuStorey implements DirectionRule {
    @Override
    public Direction direction(Step step) {
        double slope = step.dot(D, G_PREV);
        return Direction.of(-1, G).plus(-step.dot(G, Y) / slope, D).plus(step.dot(G, D) / slope, Y);
    }
}

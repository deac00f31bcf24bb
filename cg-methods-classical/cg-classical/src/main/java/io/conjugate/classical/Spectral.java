package io.conjugate.classical;

import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.S;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.Direction;
import io.conjugate.api.DirectionRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Perry's direction, with the gradient scaled by the Barzilai–Borwein step θ. */
@Plugin(
        id = "spectral",
        title = "Spectral conjugate gradient",
        formula = "-theta*g + dot(theta*y - s, g)/dot(s,y)*s, where theta = dot(s,s)/dot(s,y)",
        reference = "Birgin and Martínez 2001")
public final class Spectral implements DirectionRule {
    @Override
    public Direction direction(Step step) {
        double sy = step.dot(S, Y);
        double theta = step.dot(S, S) / sy;
        return Direction.of(-theta, G).plus((theta * step.dot(G, Y) - step.dot(G, S)) / sy, S);
    }
}

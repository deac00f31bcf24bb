package io.conjugate.linesearch.firststep;

import io.conjugate.api.FirstStep;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;
import io.conjugate.api.Vec;

/** Expects the same first-order change in f as the last step had. */
@Plugin(
        id = "same-slope",
        title = "The same predicted decrease as the last move",
        reference = "Nocedal and Wright 2006")
public final class SameSlope implements FirstStep {
    @Override
    public double next(Step last, double slope, double length) {
        return last.dot(Vec.G_PREV, Vec.S) / slope;
    }
}

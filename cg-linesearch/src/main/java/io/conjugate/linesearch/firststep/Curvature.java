package io.conjugate.linesearch.firststep;

import io.conjugate.api.FirstStep;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;
import io.conjugate.api.Vec;

/** The minimum along the new direction if f curves there as it did along the last. */
@Plugin(id = "curvature", title = "The minimum at the last move's curvature", reference = "Barzilai and Borwein 1988")
public final class Curvature implements FirstStep {
    @Override
    public double next(Step last, double slope, double length) {
        double curvature = last.dot(Vec.D, Vec.Y) / last.dot(Vec.D, Vec.S);
        return -slope / length / length / curvature;
    }
}

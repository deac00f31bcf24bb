package io.conjugate.linesearch.firststep;

import io.conjugate.api.FirstStep;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/** Takes the first move of a run from the size of x, or else of f, so that it does not depend on units. */
@Plugin(id = "scaled", title = "Half the size of x at first, then as far as the last move")
public final class Scaled implements FirstStep {
    private final FirstStep later = new SameLength();

    @Override
    public double next(Step last, double slope, double length) {
        return later.next(last, slope, length);
    }

    @Override
    public double initial(Origin origin) {
        double size = origin.largestCoordinate();
        if (size > 0) {
            return 0.5 * size / origin.largestGradientEntry();
        }
        // At x = 0, the minimum of the parabola that falls by |f|.
        double norm = origin.gradientNorm();
        return origin.value() == 0 ? 1 / norm : 2 * Math.abs(origin.value()) / norm / norm;
    }
}

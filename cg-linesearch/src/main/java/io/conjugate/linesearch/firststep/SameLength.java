package io.conjugate.linesearch.firststep;

import io.conjugate.api.BadInputException;
import io.conjugate.api.FirstStep;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;
import io.conjugate.api.Vec;

/**
 * Moves as far as the last step did, times a factor.
 *
 * @param factor the multiple of that distance
 */
@Plugin(id = "same-length", title = "As far as the last move", reference = "Shanno and Phua 1978")
public record SameLength(double factor) implements FirstStep {
    public SameLength {
        if (!(factor > 0 && Double.isFinite(factor))) {
            throw new BadInputException("factor must be positive, but is " + factor);
        }
    }

    public SameLength() {
        this(1);
    }

    @Override
    public double next(Step last, double slope, double length) {
        return factor * last.alpha() * last.norm(Vec.D) / length;
    }
}

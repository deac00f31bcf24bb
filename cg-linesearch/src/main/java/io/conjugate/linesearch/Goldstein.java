package io.conjugate.linesearch;

import io.conjugate.api.Condition;
import io.conjugate.api.Condition.Kind;
import io.conjugate.api.Line;
import io.conjugate.api.LinePoint;
import io.conjugate.api.LineSearch;
import io.conjugate.api.Plugin;
import java.util.List;
import java.util.Optional;

/**
 * A decrease between two shares of the predicted one. Once f has no digits left, it tests the slopes that are equivalent
 * on a quadratic.
 *
 * @param delta the least share
 * @param sigma the greatest share
 */
@Plugin(id = "goldstein", title = "Goldstein conditions", reference = "Goldstein 1965")
public record Goldstein(double delta, double sigma) implements LineSearch {
    private static final double GROWTH = 4;

    public Goldstein {
        Ranges.between("delta", delta, 0, 0.5);
        Ranges.between("sigma", sigma, 0.5, 1);
    }

    public Goldstein() {
        this(0.25, 0.75);
    }

    @Override
    public Outcome search(Line line, double firstStep) {
        // Invariant: tooShort gains too large a share and tooLong too small a one, so an acceptable step lies between.
        // The slope at either end may have any sign, which is why the Wolfe searches' bracket does not serve.
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        double step = firstStep;
        for (int trial = 0; trial < Bracketing.MAX_TRIALS; trial++) {
            LinePoint point = line.at(step);
            Optional<Condition> lower = Decrease.at(line, point, delta);
            if (lower.isEmpty()) {
                tooLong = step;
            } else {
                Condition longEnough = lower.get().kind() == Kind.SUFFICIENT_DECREASE
                        ? new Condition(Kind.SUFFICIENT_LENGTH, sigma)
                        : new Condition(Kind.CURVATURE, 2 * sigma - 1);
                if (longEnough.holds(line.origin(), point)) {
                    return new Accepted(point, List.of(lower.get(), longEnough));
                }
                tooShort = step;
            }
            step = next(Interpolation.quadratic(line.origin(), step, point.value()), tooShort, tooLong, trial);
            if (!(tooShort < step && step < tooLong)) {
                return Bracketing.NO_ROOM;
            }
        }
        return Bracketing.TOO_LONG;
    }

    /** The model's step, kept well inside the interval. An open end recedes ever faster. */
    private static double next(double model, double tooShort, double tooLong, int trial) {
        double reach = Math.scalb(GROWTH, trial);
        if (Double.isInfinite(tooLong)) {
            return model > tooShort ? Math.min(Math.max(model, 2 * tooShort), reach * tooShort) : reach * tooShort;
        }
        if (tooShort == 0) {
            return model > 0 ? Math.max(Math.min(model, 0.75 * tooLong), tooLong / reach) : tooLong / reach;
        }
        return Math.sqrt(tooShort) * Math.sqrt(tooLong);
    }
}

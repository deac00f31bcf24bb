package io.conjugate.linesearch;

import io.conjugate.api.Condition;
import io.conjugate.api.Condition.Kind;
import io.conjugate.api.Line;
import io.conjugate.api.LinePoint;
import io.conjugate.api.LineSearch;
import io.conjugate.api.Plugin;
import java.util.List;

/**
 * A local minimum along the line, to rounding: the first that a growing step brackets. It works on the slope, which
 * locates a minimum to the last digits of the step, where values give only half of them.
 */
@Plugin(id = "exact", title = "The minimum along the line, to rounding")
public final class Exact implements LineSearch {
    /** Modest growth, so as not to leap over the nearest minimum. */
    private static final double GROWTH = 2;

    /** A slope or a bracket this small, relative to the initial slope or to the step, is zero to rounding. */
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    /** Below this relative size a model is exact, so two trials that gain nothing have met the noise in the slope. */
    private static final double CONVERGED = 1e-11;

    @Override
    public Outcome search(Line line, double firstStep) {
        LinePoint origin = line.origin();
        Bracket bracket = new Bracket(line, GROWTH);
        double flattest = Double.POSITIVE_INFINITY;
        int idle = 0;
        double step = firstStep;
        for (int trial = 0; trial < 2 * Bracketing.MAX_TRIALS; trial++) {
            LinePoint point = line.at(step);
            boolean lower = point.isFinite() && point.value() <= origin.value() + line.noise();
            bracket.add(point, lower);
            step = bracket.next();
            if (lower) {
                double left = Math.abs(point.slope() / origin.slope());
                double error = Math.min(left, bracket.relativeWidth());
                idle = error <= CONVERGED && left >= 0.9 * flattest ? idle + 1 : 0;
                if (error <= ROUNDING || idle == 2) {
                    return new Accepted(point, conditions(line, point, left));
                }
                flattest = Math.min(flattest, left);
            }
            if (Double.isNaN(step)) {
                return Bracketing.NO_ROOM;
            }
        }
        return Bracketing.TOO_LONG;
    }

    private static List<Condition> conditions(Line line, LinePoint point, double slopeLeft) {
        Condition flat = new Condition(Kind.STRONG_CURVATURE, Math.nextUp(slopeLeft));
        return Decrease.at(line, point, 0).map(lower -> List.of(lower, flat)).orElse(List.of(flat));
    }
}

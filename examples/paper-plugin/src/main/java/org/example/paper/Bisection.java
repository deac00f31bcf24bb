package org.example.paper;

import io.conjugate.api.Condition;
import io.conjugate.api.Line;
import io.conjugate.api.LinePoint;
import io.conjugate.api.LineSearch;
import io.conjugate.api.Plugin;
import java.util.List;

/** Finds a strong Wolfe point by doubling the step until it is too long, then halving the bracket. */
@Plugin(id = "bisection", title = "Strong Wolfe by bisection")
public final class Bisection implements LineSearch {
    private static final Condition DECREASE = new Condition(Condition.Kind.SUFFICIENT_DECREASE, 1e-4);
    private static final Condition FLAT = new Condition(Condition.Kind.STRONG_CURVATURE, 0.1);
    private static final int MAX_TRIALS = 100;

    @Override
    public Outcome search(Line line, double firstStep) {
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        double step = firstStep;
        for (int trial = 0; trial < MAX_TRIALS; trial++) {
            LinePoint point = line.at(step);
            boolean lower = point.isFinite() && DECREASE.holds(line.origin(), point);
            if (lower && FLAT.holds(line.origin(), point)) {
                return new Accepted(point, List.of(DECREASE, FLAT));
            }
            if (lower && point.slope() < 0) {
                tooShort = step;
            } else {
                tooLong = step;
            }
            step = Double.isFinite(tooLong) ? (tooShort + tooLong) / 2 : 2 * step;
        }
        return new Failed("none of " + MAX_TRIALS + " trials met the strong Wolfe conditions");
    }
}

package io.conjugate.linesearch;

import io.conjugate.api.Condition;
import io.conjugate.api.Condition.Kind;
import io.conjugate.api.Line;
import io.conjugate.api.LineSearch;
import io.conjugate.api.Plugin;

/**
 * Sufficient decrease, and a slope that has shrunk in size.
 *
 * @param delta the share of the predicted decrease that must be gained
 * @param sigma the share of the slope that may be left
 */
@Plugin(id = "strong-wolfe", title = "Strong Wolfe conditions", reference = "Wolfe 1969; Moré and Thuente 1994")
public record StrongWolfe(double delta, double sigma) implements LineSearch {
    public StrongWolfe {
        Ranges.wolfe(delta, sigma);
    }

    public StrongWolfe() {
        this(Decrease.DELTA, 0.1);
    }

    @Override
    public Outcome search(Line line, double firstStep) {
        return Bracketing.search(
                line,
                firstStep,
                1,
                point -> Decrease.at(line, point, delta),
                new Condition(Kind.STRONG_CURVATURE, sigma));
    }
}

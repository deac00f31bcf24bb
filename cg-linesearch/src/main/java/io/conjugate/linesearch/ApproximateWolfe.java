package io.conjugate.linesearch;

import io.conjugate.api.Condition;
import io.conjugate.api.Condition.Kind;
import io.conjugate.api.Line;
import io.conjugate.api.LinePoint;
import io.conjugate.api.LineSearch;
import io.conjugate.api.Plugin;
import java.util.Optional;
import java.util.function.Function;

/**
 * The Wolfe conditions, or their form in slopes where f has hardly changed. The first trial only serves to fit a
 * parabola, so the step is exact on a quadratic, and it takes the value alone where that is cheaper.
 *
 * @param delta the share of the predicted decrease that must be gained
 * @param sigma the share of the downward slope that may be left
 * @param epsilon the relative rise in f up to which the slope may decide
 */
@Plugin(id = "approximate-wolfe", title = "Approximate Wolfe conditions", reference = "Hager and Zhang 2005")
public record ApproximateWolfe(double delta, double sigma, double epsilon) implements LineSearch {
    /** A first trial with no more than this share of the slope left is as good as the parabola's minimum. */
    private static final double EXACT_ENOUGH = 1e-6;

    /** The parabola's minimum is used if it is within this factor of the trial that it came from. */
    private static final double REACH = 1e3;

    public ApproximateWolfe {
        Ranges.wolfe(delta, sigma);
        Ranges.between("epsilon", epsilon, 0, 1);
    }

    public ApproximateWolfe() {
        this(0.1, 0.9, 1e-6);
    }

    @Override
    public Outcome search(Line line, double firstStep) {
        LinePoint origin = line.origin();
        Function<LinePoint, Optional<Condition>> decrease = point -> decrease(line, point);
        Condition curvature = new Condition(Kind.CURVATURE, sigma);
        if (!line.hasCheapValue() || -firstStep * origin.slope() <= Interpolation.DIGITS * line.noise()) {
            return Bracketing.search(line, firstStep, EXACT_ENOUGH, decrease, curvature);
        }
        double value = line.valueAt(firstStep);
        double fitted = Interpolation.quadratic(origin, firstStep, value);
        double step = !Double.isFinite(value)
                ? firstStep / 10
                : Double.isNaN(fitted)
                        ? 2 * firstStep
                        : Math.min(Math.max(fitted, firstStep / REACH), firstStep * REACH);
        return Bracketing.search(line, step, 1, decrease, curvature);
    }

    @Override
    public String preferredFirstStep() {
        return "scaled";
    }

    private Optional<Condition> decrease(Line line, LinePoint point) {
        double start = line.origin().value();
        return Decrease.at(line, point, delta)
                .or(() -> point.value() - start <= epsilon * Math.abs(start)
                        ? Decrease.holding(Kind.APPROXIMATE_DECREASE, delta, line, point)
                        : Optional.empty());
    }
}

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
 * A strong Wolfe search that spends one evaluation where f is quadratic along the line. A trial gives two values and two
 * slopes, one number more than a parabola needs. If that number agrees, the search moves to the parabola's minimum with
 * value and gradient {@linkplain Line#interpolate interpolated}: an exact search at no further cost. Once a trial
 * has left the domain, it settles for sufficient decrease.
 *
 * @param delta the share of the predicted decrease that must be gained
 * @param sigma the share of the slope that may be left
 * @param misfit the relative disagreement up to which f counts as quadratic
 */
@Plugin(id = "quadratic-wolfe", title = "Strong Wolfe conditions, and a free exact step where f is quadratic")
public record QuadraticWolfe(double delta, double sigma, double misfit) implements LineSearch {
    public QuadraticWolfe {
        Ranges.wolfe(delta, sigma);
        Ranges.between("misfit", misfit, 0, 1);
    }

    public QuadraticWolfe() {
        this(Decrease.DELTA, 0.1, 1e-4);
    }

    @Override
    public Outcome search(Line line, double firstStep) {
        LinePoint origin = line.origin();
        Condition curvature = new Condition(Kind.STRONG_CURVATURE, sigma);
        Bracket bracket = new Bracket(line, Bracketing.GROWTH);
        double step = firstStep;
        for (int trial = 0; trial < Bracketing.MAX_TRIALS && !Double.isNaN(step); trial++) {
            LinePoint point = line.at(step);
            double minimiser = Interpolation.secant(origin, point);
            if (trial == 0 && isQuadratic(line, point, minimiser)) {
                point = line.interpolate(minimiser);
            }
            Optional<Condition> lower = Decrease.at(line, point, delta);
            if (lower.isPresent() && curvature.holds(origin, point)) {
                return new Accepted(point, List.of(lower.get(), curvature));
            }
            // The slope may flatten only at the very edge of the domain, where a method jams. It pays to keep away.
            if (lower.isPresent() && point.slope() < 0 && bracket.blocked()) {
                return new Accepted(point, List.of(lower.get()));
            }
            bracket.add(point, lower.isPresent());
            step = bracket.next();
        }
        return Double.isNaN(step) ? Bracketing.NO_ROOM : Bracketing.TOO_LONG;
    }

    private boolean isQuadratic(Line line, LinePoint point, double minimiser) {
        LinePoint origin = line.origin();
        double trapezoid = point.step() * (origin.slope() + point.slope()) / 2;
        double disagreement = Math.abs(point.value() - origin.value() - trapezoid);
        // The error of the interpolated slope grows with the distance from the trial, so the test tightens with it.
        double t = minimiser / point.step();
        double allowed = misfit * -origin.slope() * point.step() / Math.max(1, t) / Math.max(t, 1e-300);
        return point.isFinite() && minimiser > 0 && disagreement <= allowed + line.noise();
    }
}

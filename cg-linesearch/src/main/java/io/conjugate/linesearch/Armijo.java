package io.conjugate.linesearch;

import io.conjugate.api.Condition;
import io.conjugate.api.Line;
import io.conjugate.api.LinePoint;
import io.conjugate.api.LineSearch;
import io.conjugate.api.Plugin;
import java.util.List;
import java.util.Optional;

/**
 * Backtracks to the first step with sufficient decrease, by interpolation. It never lengthens a step, so its preferred
 * first trial is twice as long as the last move.
 *
 * @param delta the share of the predicted decrease that must be gained
 * @param sigma the most that a backtrack keeps of the step; it keeps at least a fifth of that
 */
@Plugin(id = "armijo", title = "Backtracking to sufficient decrease", reference = "Armijo 1966")
public record Armijo(double delta, double sigma) implements LineSearch {
    public Armijo {
        Ranges.between("delta", delta, 0, 1);
        Ranges.between("sigma", sigma, 0, 1);
    }

    public Armijo() {
        this(Decrease.DELTA, 0.5);
    }

    @Override
    public Outcome search(Line line, double firstStep) {
        double step = firstStep;
        int retreats = 0;
        boolean overshot = false;
        for (int trial = 0; trial < 2 * Bracketing.MAX_TRIALS && step > 0; trial++) {
            LinePoint point = line.at(step);
            Optional<Condition> lower = Decrease.at(line, point, delta);
            if (lower.isPresent()) {
                // If values rose where the slope said that they fall, a step too short to change either proves nothing.
                boolean moved = Math.abs(point.value() - line.origin().value()) > line.noise()
                        || point.slope() > line.origin().slope() * (1 - delta);
                return trial == 0 || overshot || moved
                        ? new Accepted(point, List.of(lower.get()))
                        : new Failed("it backtracked until the step made no difference");
            }
            overshot |= !point.isFinite() || point.slope() > 0;
            if (point.isFinite()) {
                double model = Interpolation.between(line.origin(), point, line.noise());
                step = model < sigma * step ? Math.max(model, sigma * step / 5) : sigma * step;
            } else {
                step = Math.scalb(sigma * step, -retreats++);
            }
        }
        return Bracketing.TOO_LONG;
    }

    @Override
    public String preferredFirstStep() {
        return "same-length(factor=2)";
    }
}

package io.conjugate.linesearch;

import io.conjugate.api.Line;
import io.conjugate.api.LinePoint;
import org.jspecify.annotations.Nullable;

/**
 * Proposes trial steps that close in on a minimum of φ.
 *
 * <p>Invariant: {@code low} is low enough and has a negative slope. {@code high}, once there is one, lies beyond it and
 * is too high, not finite, or has a slope of at least zero. Unless it is not finite, an acceptable point lies between.
 */
final class Bracket {
    /** Expansions after which the limit on growth starts to double, so that any scale is reached quickly. */
    private static final int PATIENT_EXPANSIONS = 4;

    /** Two trials must shrink the bracket to this share, or the flattest slope to its square; else the next bisects. */
    private static final double SHRINK = 0.5;

    /** A rise shows a hill only if it undoes this share of the gain. Close to a minimum, less may be the rounding of x. */
    private static final double HILL = 1e-3;

    private final Line line;
    private final double growth;

    private LinePoint low;
    private @Nullable LinePoint high;
    private LinePoint previous;
    private LinePoint latest;
    private boolean latestTooHigh;
    private int expansions;
    private int retreats;
    private int refinements;
    private double flattest;
    private double earlierFlattest = Double.POSITIVE_INFINITY;
    private double earlierWidth = Double.POSITIVE_INFINITY;

    /** A bracket whose first expansions multiply the step by {@code growth} at most. */
    Bracket(Line line, double growth) {
        this.line = line;
        this.growth = growth;
        low = line.origin();
        previous = low;
        latest = low;
        flattest = Math.abs(low.slope());
    }

    /** Takes in a trial that was not accepted; {@code decreases} says whether it is low enough for the search. */
    void add(LinePoint point, boolean decreases) {
        double hill = line.noise() + HILL * Math.abs(line.origin().value() - low.value());
        latestTooHigh = !point.isFinite() || !decreases || point.value() > low.value() + hill;
        if (latestTooHigh || point.slope() >= 0) {
            high = point;
        } else {
            low = point;
        }
        if (point.isFinite()) {
            previous = latest;
            latest = point;
        }
        if (!latestTooHigh) {
            flattest = Math.min(flattest, Math.abs(point.slope()));
        }
    }

    /** The next step to try, or NaN if no number is left in the bracket. */
    double next() {
        if (high == null) {
            double step = expand();
            return Double.isFinite(step) ? step : Double.NaN;
        }
        double step = high.isFinite() ? refine(high) : retreat(high);
        if (!inside(step, high)) {
            step = middle(high);
        }
        return inside(step, high) ? step : Double.NaN;
    }

    /** The width as a share of the step; infinite unless the slope changes sign within. */
    double relativeWidth() {
        return high != null && high.isFinite() && high.slope() >= 0
                ? (high.step() - low.step()) / high.step()
                : Double.POSITIVE_INFINITY;
    }

    /** Whether the bracket ends where the objective is not finite. */
    boolean blocked() {
        return high != null && !high.isFinite();
    }

    private double expand() {
        double limit = low.step() * Math.scalb(growth, Math.max(0, expansions++ - PATIENT_EXPANSIONS));
        double step = Interpolation.minimiser(previous, low, line.noise());
        if (!(step > low.step())) {
            step = Interpolation.secant(previous, low);
        }
        // A model that keeps falling short, as on an exponential tail, must not slow the search to a crawl.
        double least = expansions > PATIENT_EXPANSIONS ? low.step() + 1.1 * (low.step() - previous.step()) : 0;
        return step > low.step() ? Math.min(Math.max(step, least), limit) : limit;
    }

    /** Nothing is known of φ at the far end, so the step falls back: by half at first, and ever faster. */
    private double retreat(LinePoint beyond) {
        if (low.step() == 0) {
            return Math.scalb(beyond.step(), - ++retreats);
        }
        double step = Interpolation.minimiser(previous, latest, line.noise());
        return inside(step, beyond) && refinements++ % 3 != 2 ? step : middle(beyond);
    }

    private double refine(LinePoint beyond) {
        double width = beyond.step() - low.step();
        if (refinements++ % 2 == 0) {
            boolean slow = width > SHRINK * earlierWidth && flattest >= SHRINK * SHRINK * earlierFlattest;
            earlierWidth = width;
            earlierFlattest = flattest;
            if (slow) {
                return middle(beyond);
            }
        }
        // Once near the minimum, the two latest points converge faster than the ends, of which one may be far away.
        boolean sameSide = (previous.slope() < 0) == (latest.slope() < 0);
        if (!latestTooHigh && sameSide && Math.abs(latest.slope()) < SHRINK * Math.abs(previous.slope())) {
            double step = Interpolation.minimiser(previous, latest, line.noise());
            if (inside(step, beyond)) {
                return step;
            }
        }
        double step = Interpolation.between(low, beyond, line.noise());
        // A model that points at an end has met the minimum to rounding: the neighbouring number closes the bracket.
        if (step == low.step() && step > 0) {
            return Math.nextUp(step);
        }
        return step == beyond.step() ? Math.nextDown(step) : step;
    }

    /** The midpoint; a geometric one if the ends are orders of magnitude apart. */
    private double middle(LinePoint beyond) {
        return low.step() > 0 && beyond.step() > 10 * low.step()
                ? Math.sqrt(low.step()) * Math.sqrt(beyond.step())
                : low.step() + (beyond.step() - low.step()) / 2;
    }

    private boolean inside(double step, LinePoint beyond) {
        return low.step() < step && step < beyond.step();
    }
}

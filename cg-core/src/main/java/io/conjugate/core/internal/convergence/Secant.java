package io.conjugate.core.internal.convergence;

import static io.conjugate.core.internal.convergence.Vectors.*;

import io.conjugate.core.internal.convergence.Subspace.Point;

/**
 * The curvature along one step, from the gradient at one or two points on its line.
 *
 * @param change H·step
 * @param bend step·H·step; NaN if f could not be had there
 * @param error how far the two points disagree, as a share of the bend
 * @param misfit how far their values are from what the slopes predict
 * @param kink whether the slope jumps by as much however short the step
 */
@SuppressWarnings("ArrayRecordComponent")
record Secant(double[] step, double[] change, double bend, double error, double misfit, boolean kink) {
    /** Beyond this disagreement a curvature is in doubt. */
    static final double DOUBTFUL = 0.1;

    /** The first step, relative to x. Two points cancel its first-order error, so eight digits are left. */
    static final double LENGTH = 1e-4;

    /** Two points that agree this well leave an error of its square, and the next direction one of its fourth power. */
    private static final double PRECISE = 1e-3;

    /** Further steps differ by this factor. After three shorter ones, the gradient's change has few digits left. */
    private static final double RUNG = 100;

    private static final int SHORTENINGS = 3;

    /** The second point's distance. It differs from the first's, or an even power would pass for a parabola. */
    private static final double SECOND = 1.618;

    boolean isPositive() {
        return error <= DOUBTFUL && bend > 0;
    }

    Secant along(double[] otherStep, double[] otherChange, double otherBend) {
        return new Secant(otherStep, otherChange, otherBend, error, misfit, kink);
    }

    /** From one point, on the side that has room. Its error is not known. */
    static Secant oneSided(Subspace space, Point from, double[] step) {
        double[] move = space.fits(from, 1, step) ? step : times(-1, step);
        Point one = space.probe(from, move);
        double[] change = sum(1, one.gradient(), -1, from.gradient());
        double bend = Double.isNaN(one.value()) ? Double.NaN : dot(move, change);
        return new Secant(move, change, bend, 0, one.misfit(from), false);
    }

    /** The multiple of a step that lies on its other side, or short of it if there is no room. */
    static double secondPoint(Subspace space, Point from, double[] step) {
        return space.fits(from, -SECOND, step) ? -SECOND : 1 / (1 + SECOND);
    }

    /**
     * Looks for a length at which two points agree: long enough to bend f as asked, and else ever shorter. If there is
     * none it returns the first, with an infinite error and the weakest curvature that was seen.
     */
    static Secant atBestLength(Subspace space, Point from, double[] direction, double leastBend) {
        Secant first = twoSided(space, from, times(LENGTH / space.length(direction, from), direction));
        Secant latest = first;
        while (Math.abs(latest.bend) < leastBend && space.length(latest.step, from) < DOUBTFUL) {
            double factor = Math.min(RUNG, 2 * Math.sqrt(leastBend / Math.abs(latest.bend)));
            latest = twoSided(space, from, times(factor, latest.step));
        }
        Secant best = latest;
        Secant longer = latest;
        double weakest = first.bend;
        for (int k = 0;
                k < SHORTENINGS && best.error > PRECISE && !(Math.abs(latest.bend) <= RUNG * RUNG * leastBend);
                k++) {
            longer = latest;
            latest = twoSided(space, from, times(1 / RUNG, latest.step));
            double bend = latest.bend * square(LENGTH / space.length(latest.step, from));
            weakest = bend != 0 && Math.abs(bend) < Math.abs(weakest) ? bend : weakest;
            best = latest.error < best.error ? latest : best;
        }
        // In noise two points agree by chance now and then, but a third and a fourth do not.
        if ((best.equals(first) && best.error <= PRECISE)
                || (best.error <= DOUBTFUL
                        && Math.abs(twoSided(space, from, times(2, best.step)).bend / best.bend / 4 - 1)
                                <= 2 * DOUBTFUL)) {
            return best;
        }
        // Over a step a hundred times shorter, f bends a hundredth as much at a kink, and a ten-thousandth elsewhere.
        boolean kink = longer.bend > space.exam.roundingNearby()
                && Math.abs(RUNG * latest.bend / longer.bend - 1) < 0.5
                && longer.misfit < DOUBTFUL * longer.bend;
        return new Secant(
                first.step, first.change, weakest, Double.POSITIVE_INFINITY, first.misfit - Math.abs(first.bend), kink);
    }

    private static Secant twoSided(Subspace space, Point from, double[] step) {
        Secant one = oneSided(space, from, step);
        double t = secondPoint(space, from, one.step);
        Point other = Double.isNaN(one.bend) ? null : space.probe(from, times(t, one.step));
        if (other == null || Double.isNaN(other.value())) {
            return new Secant(step, new double[space.m], Double.NaN, Double.POSITIVE_INFINITY, 0, false);
        }
        double[] byOther = sum(1 / t, other.gradient(), -1 / t, from.gradient());
        double[] change = sum(t / (t - 1), one.change, -1 / (t - 1), byOther);
        double[] gap = sum(1, one.change, -1, byOther);
        double bend = dot(one.step, change);
        double error = (Math.abs(dot(one.step, gap)) + space.slopeError(step, from) * space.length(step, from))
                / Math.abs(bend);
        return new Secant(
                one.step,
                change,
                bend,
                Double.isNaN(error) ? Double.POSITIVE_INFINITY : error,
                Math.max(one.misfit, other.misfit(from)),
                false);
    }
}

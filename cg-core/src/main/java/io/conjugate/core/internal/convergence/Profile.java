package io.conjugate.core.internal.convergence;

import static io.conjugate.core.internal.convergence.Vectors.*;

import io.conjugate.core.internal.convergence.Subspace.Point;
import java.util.List;

/**
 * The objective far along a direction of little curvature, with the other directions minimised as in a profile
 * likelihood. So it follows a valley that curves.
 *
 * @param end the last point before f rose
 * @param distance how far that is, in scales
 * @param rises whether f rose, or an edge was met
 * @param falling whether f was still falling beyond {@link #AWAY}, and ever more gently
 */
record Profile(Point end, double distance, boolean rises, boolean falling) {
    /** A point this many scales off is somewhere else. */
    static final double AWAY = 0.1;

    /** Ground that is level this many scales out is taken to stay so. */
    private static final double FAR = 1e3;

    /** Each stride is this many times the last. */
    private static final double GROWTH = 3;

    /** They cover a factor of 10¹⁹, after which the point where they began is lost in rounding. */
    private static final int STRIDES = 40;

    /** From a good prediction, BFGS needs far fewer. */
    private static final int CORRECTIONS = 20;

    /** No walk at all. */
    static Profile at(Point point) {
        return new Profile(point, 0, true, false);
    }

    /**
     * Walks from a point at which the firm directions are minimised.
     *
     * @param trustSlopes whether the gradient has shown digits along this direction, which the values may lack
     */
    static Profile along(Subspace space, Point from, double[] first, List<double[]> firm, boolean trustSlopes) {
        Bfgs corrector = new Bfgs(space, firm);
        Profile walked = new Profile(from, 0, false, false);
        double[] stride = first;
        double lowest = from.value();

        double lastSlope = 0;
        boolean downhill = trustSlopes;
        boolean falling = false;
        for (int k = 0; k < STRIDES; k++) {
            Point next = space.at(walked.end, 1, stride);
            double noise = space.rounding(next);
            if (next.value() > lowest + noise) {
                next = corrector.descend(next, noise / GROWTH, CORRECTIONS);
            }
            double[] move = sum(1, next.x(), -1, walked.end.x());
            double distance = space.length(sum(1, next.x(), -1, from.x()), from);
            double gained = lowest - next.value();
            if (!(gained >= -noise) || space.length(move, from) == 0) {
                return new Profile(walked.end, walked.distance, true, falling);
            }
            double slope = dot(move, next.gradient());
            boolean steepening = slope < 2 * lastSlope;
            downhill &= slope < 0;
            falling |= distance > AWAY && (gained > noise || downhill);
            walked = new Profile(next, distance, false, falling && !steepening);
            lowest = Math.min(lowest, next.value());
            if (distance > FAR && !steepening && gained <= Math.max(noise, Precision.FULL * (from.value() - lowest))) {
                break;
            }
            lastSlope = Math.min(0, slope);
            stride = times(GROWTH, move);
        }
        return walked;
    }

    boolean runsOff() {
        return falling && !rises;
    }
}

package io.conjugate.core.internal.convergence;

import static io.conjugate.core.internal.convergence.Vectors.*;

import io.conjugate.core.internal.convergence.Subspace.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method from measured directions, which BFGS updates in product form keep conjugate. Its search asks only for
 * the weak Wolfe conditions, so it also closes in on a kink (Lewis and Overton 2013).
 */
final class Bfgs {
    /** A step is negligible below this share of each variable's scale: the root of the precision of doubles. */
    private static final double NEGLIGIBLE_STEP = 1e-8;

    /** Enough to bisect to the last bit. */
    private static final int TRIALS = 60;

    /** The usual constants of the conditions (Nocedal and Wright 2006, section 3.1). */
    private static final double DECREASE = 1e-4;

    private static final double CURVATURE = 0.9;

    private final Subspace space;

    private final double[][] directions;

    /** @param start directions whose outer products sum to the first inverse Hessian; it moves only within their span */
    Bfgs(Subspace space, List<double[]> start) {
        this.space = space;
        directions = start.stream().map(double[]::clone).toArray(double[][]::new);
    }

    /** Descends until the step is negligible, rounding or an edge stops it, or it has taken so many steps. */
    Point descend(Point from, double negligibleGain, int mostSteps) {
        Point here = from;

        for (int k = 0; k < mostSteps; k++) {
            double[] slopes = new double[directions.length];
            double[] step = new double[space.m];
            for (int j = 0; j < slopes.length; j++) {
                slopes[j] = dot(directions[j], here.gradient());
                add(step, -slopes[j], directions[j]);
            }
            boolean small = dot(slopes, slopes) / 2 <= negligibleGain;
            if (small && space.length(step, here) <= NEGLIGIBLE_STEP) {
                break;
            }
            // A long search for a negligible gain would only wander in the rounding.
            Point next = search(here, step, small ? 2 : TRIALS);
            if (next == null) {
                break;
            }
            update(slopes, sum(1, next.x(), -1, here.x()), sum(1, next.gradient(), -1, here.gradient()));
            here = next;
        }
        return here;
    }

    /** Null if no trial is lower. Once values differ by no more than their noise, the slopes decide. */
    private @Nullable Point search(Point from, double[] step, int trials) {
        Point low = null;
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        double t = 1;
        for (int trial = 0; trial < trials; trial++) {
            Point point = space.at(from, t, step);
            double[] move = sum(1, point.x(), -1, from.x());
            double first = dot(move, from.gradient());
            double last = dot(move, point.gradient());
            double change = point.value() - from.value();

            if (!(first < 0
                    && (Math.abs(change) <= space.exam.band() ? (first + last) / 2 : change) <= DECREASE * first)) {
                tooLong = t;
            } else if (last < CURVATURE * first) {
                tooShort = t;
                low = point;
            } else {
                return point;
            }
            t = tooLong == Double.POSITIVE_INFINITY ? 4 * t : tooShort == 0 ? t / 4 : (tooShort + tooLong) / 2;
        }
        return low;
    }

    /** Z becomes (I − s·yᵀ/s·y)·Z + s·zᵀ/√(s·y), where the unit vector z has Z·z along s. */
    private void update(double[] slopes, double[] s, double[] y) {
        double sy = dot(s, y);
        double length = Math.sqrt(dot(slopes, slopes));
        for (int j = 0; sy > 0 && j < directions.length; j++) {
            add(directions[j], -dot(y, directions[j]) / sy - slopes[j] / length / Math.sqrt(sy), s);
        }
    }
}

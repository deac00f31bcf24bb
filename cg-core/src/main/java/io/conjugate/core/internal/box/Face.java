package io.conjugate.core.internal.box;

import io.conjugate.core.kernel.Kernels;

/**
 * Reduces a run to its free variables. A variable is held if it is on an edge and can gain nothing by leaving it. The
 * solver's gradient is zero there, and elsewhere it is that of the objective with its penalty.
 *
 * <p>These passes choose variable by variable, so they are plain loops under either kind of kernel.
 */
public final class Face {
    /** Stands in for an infinite slope that holds a variable on its bound, so that sums with it stay finite. */
    private static final double STEEP = 1e150;

    /** A variable that covers all but this share of its way to an edge goes the rest too, so rounding never passes one. */
    private static final double SNAP = 1e-9;

    private final Box box;

    /** The objective's own gradient at the current point. */
    private double[] plain;

    /** The same at the trial point during a search, and at the previous point after it. */
    private double[] otherPlain;

    /**
     * What {@link #reduce} finds, in the caller's units.
     *
     * @param norm of the projected gradient, P(x − g) − x
     * @param largest its largest entry
     */
    public record Reduced(double penalty, double norm, double largest) {}

    /**
     * The changes in the objective that two gradients predict for a move along a bent path.
     *
     * @param slope along the path, at its end
     */
    public record Bend(double byStart, double byEnd, double slope) {}

    /**
     * What {@link #confine} finds.
     *
     * @param changed whether the direction lost an entry
     * @param first the least step at which a variable meets an edge
     * @param last the step beyond which nothing moves
     */
    public record Breaks(boolean changed, double first, double last) {}

    public Face(Box box, int n) {
        this.box = box;
        plain = new double[n];
        otherPlain = new double[n];
    }

    public double[] plain() {
        return plain;
    }

    /** Where the objective is to put its gradient at a trial point. */
    public double[] otherPlain() {
        return otherPlain;
    }

    /** Makes the trial point's plain gradient the current one. */
    public void swap() {
        double[] previous = plain;
        plain = otherPlain;
        otherPlain = previous;
    }

    public double penalty(double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += box.weights().get(i) * Math.abs(x[i]);
        }
        return sum;
    }

    /** Sets {@code reduced} to the solver's gradient at x, from {@link #otherPlain}, times a positive scale. */
    public Reduced reduce(double[] x, double scale, double[] reduced) {
        double penalty = 0;
        double square = 0;
        double largest = 0;
        for (int i = 0; i < x.length; i++) {
            double slope = steepest(i, x[i]);
            reduced[i] = scale * slope;
            penalty += box.weights().get(i) * Math.abs(x[i]);
            double entry = projected(i, x[i], slope);
            square += entry * entry;
            largest = entry > largest ? entry : largest;
        }
        if (Kernels.isSafeSquare(square) || Double.isNaN(square) || largest == 0) {
            return new Reduced(penalty, Math.sqrt(square), largest);
        }
        square = 0;
        for (int i = 0; i < x.length; i++) {
            double share = projected(i, x[i], steepest(i, x[i])) / largest;
            square += share * share;
        }
        return new Reduced(penalty, largest * Math.sqrt(square), largest);
    }

    /** The derivative on the side where the objective falls; 0 if it falls on neither. */
    private double steepest(int i, double x) {
        double g = otherPlain[i];
        double slope = g + box.penaltySlope(i, x, -g);
        if (!box.isEdge(i, x)) {
            return slope;
        }
        boolean atKink = x == 0 && Math.abs(g) <= box.weights().get(i);
        if (box.lower().get(i) == box.upper().get(i)) {
            otherPlain[i] = 0;
        } else if (!atKink && (Double.isNaN(slope) || box.edge(i, x, -slope) != x)) {
            return slope;
        } else if (Double.isInfinite(g)) {
            otherPlain[i] = Math.copySign(STEEP, g);
        }
        return 0;
    }

    /** The size of an entry of P(x − g) − x; NaN if the slope is not finite. */
    private double projected(int i, double x, double slope) {
        double size = Math.abs(slope);
        double room = slope > 0 ? x - box.lower().get(i) : box.upper().get(i) - x;
        return size < Double.POSITIVE_INFINITY ? (size < room ? size : room) : Double.NaN;
    }

    private boolean isHeld(int i, double[] x, double[] g) {
        return g[i] == 0 && box.isEdge(i, x[i]);
    }

    /** The slope as a variable of the current point leaves an edge in the direction of this sign; 0 if it is on none. */
    public double multiplier(int i, double x, double sign) {
        return box.isEdge(i, x) ? Math.signum(sign) * (plain[i] + box.penaltySlope(i, x, sign)) : 0;
    }

    /** Zeroes the entries of the held variables. */
    public void mask(double[] vector, double[] x, double[] g) {
        for (int i = 0; i < x.length; i++) {
            if (isHeld(i, x, g)) {
                vector[i] = 0;
            }
        }
    }

    /** Keeps a direction from moving a variable off an edge, unless downhill. That can only steepen its slope. */
    public Breaks confine(double[] d, double[] x, double[] g) {
        boolean changed = false;
        double first = Double.POSITIVE_INFINITY;
        double last = 0;
        for (int i = 0; i < x.length; i++) {
            double move = d[i];
            if (move == 0) {
                continue;
            }
            if (box.isEdge(i, x[i]) && (move > 0 ? g[i] >= 0 : g[i] <= 0)) {
                d[i] = 0;
                changed = true;
            } else {
                double step = stepTo(box.edge(i, x[i], move), x[i], move);
                first = step < first ? step : first;
                last = step > last ? step : last;
            }
        }
        return new Breaks(changed, first, last);
    }

    /** Sets the point to x + step·d, with each variable stopped exactly on the first edge that it meets. */
    public void place(double[] point, double[] x, double step, double[] d) {
        for (int i = 0; i < x.length; i++) {
            double move = d[i];
            point[i] = x[i];
            if (move != 0) {
                double edge = box.edge(i, x[i], move);
                point[i] = step >= stepTo(edge, x[i], move) ? edge : x[i] + step * move;
            }
        }
    }

    private static double stepTo(double edge, double x, double move) {
        return (edge - x) / move * (1 - SNAP);
    }

    /** Describes the move from x, with the gradient g, to a trial point whose plain gradient is {@link #otherPlain}. */
    public Bend bend(double[] x, double[] g, double[] d, double[] point, double scale) {
        double byStart = 0;
        double byEnd = 0;
        double slope = 0;
        for (int i = 0; i < x.length; i++) {
            if (d[i] != 0) {
                double end = scale * (otherPlain[i] + box.penaltySlope(i, x[i], d[i]));
                byStart += g[i] * (point[i] - x[i]);
                byEnd += end * (point[i] - x[i]);
                slope += point[i] == box.edge(i, x[i], d[i]) ? 0 : end * d[i];
            }
        }
        return new Bend(byStart, byEnd, slope);
    }

    /**
     * After a step from {@code from} to x, makes d the direction really taken, and restricts it and the previous gradient
     * to the variables that are free at x.
     *
     * @return whether either changed
     */
    public boolean restrict(
            double[] from, double[] x, double step, double[] d, double[] g, double[] gPrev, double scale) {
        boolean changed = false;
        for (int i = 0; i < x.length; i++) {
            if (box.isEdge(i, x[i])) {
                boolean free = g[i] != 0;
                changed |= free || d[i] != 0 || gPrev[i] != 0;
                d[i] = free ? (x[i] - from[i]) / step : 0;
                gPrev[i] = free ? g[i] - scale * (plain[i] - otherPlain[i]) : 0;
            }
        }
        return changed;
    }
}

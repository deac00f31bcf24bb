package io.conjugate.core.internal.convergence;

/** A run's current point, which has really been evaluated. Values are those that the solver minimises. */
public interface Site {
    double[] x();

    double value();

    /** Zero for a variable that an edge holds. */
    double[] gradient();

    double start(int i);

    /** How far f has come down from the start. */
    double fall();

    /** The first bound, or zero of the penalty, that a variable meets in the direction of this sign. */
    double edge(int i, double sign);

    /** The slope of f as a variable leaves an edge in the direction of this sign; 0 if it is on none. */
    double multiplier(int i, double sign);

    /** The difference in value that is known to mean nothing. */
    double noise();

    /** The share of Hᵢᵢ·xᵢ by which an entry of the gradient may be off; 0 unless it comes from differences. */
    double bias();

    /** A vector to make a point in. It is another one once that point has become the run's best. */
    double[] trial();

    /** Three more vectors, at the price of the method's memory. The last must not be used once a point is kept. */
    double[][] borrow();

    /**
     * NaN if the value or the gradient is not finite.
     *
     * @param keep whether the point may become the run's best
     */
    double evaluate(double[] point, double[] gradient, boolean keep);

    /** The value alone, as cheaply as it can be had. It may overwrite the first borrowed vector. */
    double valueAt(double[] point);

    /** How far a variable may move in the direction of this sign before it meets an edge; 0 if one holds it. */
    default double room(int i, double sign) {
        return multiplier(i, sign) > 0 ? 0 : Math.abs(edge(i, sign) - x()[i]);
    }

    default boolean isFree(int i) {
        return room(i, 1) > 0 || room(i, -1) > 0;
    }

    /** A variable after as much of a move as it has room for. */
    default double moved(int i, double move) {
        double room = room(i, move);
        return Math.abs(move) < room ? x()[i] + move : room == 0 ? x()[i] : edge(i, move);
    }
}

package io.conjugate.api;

import java.util.function.DoubleUnaryOperator;

/**
 * The objective along a direction, φ(α) = f(x + α·d). When a search must end early (the run is out of budget or
 * cancelled, or f is unbounded), an evaluation throws an unchecked exception, which the search must let pass.
 */
public interface Line {
    /** The point at α = 0. It is finite, and its slope is negative. */
    LinePoint origin();

    /**
     * ‖d‖₂. Under a {@link Preconditioner} both norms are those of the preconditioned variables, as in a {@link Step},
     * except along the direction of a {@link MemoryRule}. By default the line is one variable with d = 1.
     */
    default double directionNorm() {
        return 1;
    }

    /** ‖g‖₂ at the origin, over the variables that no bound holds. */
    default double gradientNorm() {
        return -origin().slope() / directionNorm();
    }

    /** The number of the step that this search is to make: 1 for the first of a run. */
    default int iteration() {
        return 1;
    }

    /** Evaluates value and slope. Asking again for the latest step costs nothing. */
    LinePoint at(double step);

    /** Evaluates the value alone, which is cheaper than {@link #at} where {@link #hasCheapValue} says so. */
    default double valueAt(double step) {
        return at(step).value();
    }

    /** Whether the objective can skip its gradient. */
    default boolean hasCheapValue() {
        return false;
    }

    /**
     * Estimates a point without an evaluation, by taking f as quadratic through the origin and the latest result of
     * {@link #at}. A search may return it. Where the solver does not trust an estimate it evaluates instead, and it
     * never reports an estimated point as a result. If the latest point already ends the run, that one is returned.
     */
    default LinePoint interpolate(double step) {
        return at(step);
    }

    /** The difference in value that rounding alone can explain. It may grow with each evaluation. */
    default double noise() {
        return 64 * Math.ulp(origin().value());
    }

    /** A line from φ and φ′, for testing a search. */
    static Line of(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        LinePoint origin = new LinePoint(0, value.applyAsDouble(0), slope.applyAsDouble(0));
        return new Line() {
            @Override
            public LinePoint origin() {
                return origin;
            }

            @Override
            public LinePoint at(double step) {
                return new LinePoint(step, value.applyAsDouble(step), slope.applyAsDouble(step));
            }
        };
    }
}

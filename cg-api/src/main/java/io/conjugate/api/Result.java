package io.conjugate.api;

import java.time.Duration;

/** How a run ended. Immutable. The solver implements this interface; later releases may add to it. */
public interface Result {
    /** Why the run ended. */
    Status status();

    /** Whether a stopping test was met. */
    default boolean converged() {
        return status() == Status.CONVERGED;
    }

    /** The status in words, with what to try if the run did not converge. */
    String message();

    /** A new copy of the point that met the stopping test, or else of the best point seen. */
    double[] x();

    /** The objective at {@link #x}, from a real evaluation; NaN if the run ended before the first. */
    double value();

    /** ‖g‖₂ at {@link #x}; NaN if a limit ended the run when only the value was known there. */
    double gradientNorm();

    /** The steps taken. */
    int iterations();

    /** The values computed, alone or with a gradient. */
    long functionEvaluations();

    /** The gradients computed. */
    long gradientEvaluations();

    /** How often −g replaced the method's direction, for any reason. */
    int restarts();

    /** Those of the {@link #restarts} that no restart rule asked for: the direction was uphill or led nowhere. */
    int ascentRestarts();

    /** The wall-clock time of the run. */
    Duration elapsed();
}

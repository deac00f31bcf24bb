package io.conjugate.api;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** How a run ended. Immutable. The solver implements this interface; later releases may add to it. */
public interface Result {
    /** What was checked of the Hessian at the point where a run ended. Variables that a bound holds are left out. */
    enum Curvature {
        /** It was measured, it is positive definite beyond its own error, and the Newton step is negligible. */
        POSITIVE,
        /** Some direction shows no curvature. The message names its variables, and says what f does along it. */
        FLAT,
        /** It was only sampled, or something other than the solver's own test ended the run. */
        UNCHECKED;

        /** The name in JSON and on the terminal, such as {@code positive}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        @Override
        public String toString() {
            return id();
        }
    }

    /** Why the run ended. */
    Status status();

    /** Whether a stopping test was met. */
    default boolean converged() {
        return status() == Status.CONVERGED;
    }

    /** What was checked of the Hessian at {@link #x}. */
    default Curvature curvature() {
        return Curvature.UNCHECKED;
    }

    /**
     * Whether a test that the caller wrote, in Java or as a formula, ended the run. The status is then
     * {@link Status#CONVERGED}, though the solver has found nothing of the kind.
     */
    default boolean stoppedByCaller() {
        return false;
    }

    /** The status in words, with what to try if the run did not converge. */
    String message();

    /** A new copy of the point that met the stopping test, or else of the best point seen. */
    double[] x();

    /** The objective at {@link #x}, from a real evaluation; NaN if the run ended before the first. */
    double value();

    /**
     * ‖g‖₂ at {@link #x}; NaN if a limit ended the run when only the value was known there. With bounds it is the norm of
     * the projected gradient, P(x − g) − x, and with an L1 penalty g is the least subgradient.
     */
    double gradientNorm();

    /**
     * A new copy of the objective's own gradient at {@link #x}: not projected, with no penalty, and 0 for a variable that
     * equal bounds fix. It is empty if the run did not converge and no longer holds it, which can happen where only the
     * value was known there, or n is above 10,000.
     */
    default Optional<double[]> gradient() {
        return Optional.empty();
    }

    /**
     * The inverse of the measured Hessian, as a new n by n array. If the objective is a negative log-likelihood, or a
     * log-likelihood that was maximised, this is the covariance of the estimates. A variable that a bound or the penalty
     * holds has NaN in its row and column.
     *
     * @throws BadInputException with the reason, unless the {@link #curvature} is positive
     */
    default double[][] covariance() {
        throw new BadInputException("there is no covariance, because the Hessian was not measured");
    }

    /** The roots of the diagonal of the {@link #covariance}, on the same terms. */
    default double[] standardErrors() {
        double[][] covariance = covariance();
        return IntStream.range(0, covariance.length)
                .mapToDouble(i -> Math.sqrt(covariance[i][i]))
                .toArray();
    }

    /** The indices, from 0, of the variables that are on their lower bound at {@link #x}. */
    default int[] atLowerBound() {
        return new int[0];
    }

    /** The indices, from 0, of the variables that are on their upper bound at {@link #x}. */
    default int[] atUpperBound() {
        return new int[0];
    }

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

    /** Whether most of the solver's passes ran on SIMD. A short run in a fresh JVM ends before SIMD is ready. */
    default boolean usedSimd() {
        return false;
    }
}

package io.conjugate.api;

import java.util.Locale;

/** Why a run ended. Later releases may add to these. */
public enum Status {
    /** A stopping test was met at a point that was really evaluated. */
    CONVERGED,
    /** The limit on iterations was reached. */
    MAX_ITERATIONS,
    /** The next evaluation would have passed the limit on values plus gradients. */
    MAX_EVALUATIONS,
    /** The time limit passed. */
    TIME_LIMIT,
    /** The line search found no acceptable step. */
    LINE_SEARCH_FAILED,
    /** The method gave an uphill or non-finite direction, and the run was set to stop on one. */
    NOT_DESCENT,
    /** The start, or the value or gradient there, is NaN or infinite. */
    NON_FINITE,
    /** The objective falls without limit. */
    UNBOUNDED,
    /** Rounding or a kink leaves no way to make progress, or variables run off without end. */
    STALLED,
    /** The caller cancelled the run or interrupted its thread. */
    CANCELLED,
    /** In a study only: a plugin threw an exception. */
    ERROR;

    /** The name in files and on the command line, such as {@code max-iterations}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String toString() {
        return id();
    }
}

package io.conjugate.api;

/** A conjugate gradient method: the next direction is −g + β·d. */
@FunctionalInterface
public non-sealed interface BetaRule extends Method {
    /** β as the formula gives it. It may be NaN or infinite; the solver then acts as on an uphill direction. */
    double beta(Step step);
}

package io.conjugate.core.internal.solver;

/**
 * A method's report that it sees no way on.
 *
 * @param ending how the run ends, unless a test knows better
 * @param mayBeMinimum whether a minimum, or the rounding near one, could be the cause
 */
record Impasse(Ending ending, boolean mayBeMinimum) {}

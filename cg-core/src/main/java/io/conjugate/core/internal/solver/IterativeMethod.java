package io.conjugate.core.internal.solver;

import io.conjugate.core.internal.checkpoint.Archive;
import java.util.Optional;

/** A method that takes a run's {@link State} one step further. */
interface IterativeMethod {
    /** Evaluates the first point. Empty unless no run can begin there. */
    Optional<Ending> start();

    /** Tries one step. It may only prepare the next try; if it sees no way on, it sets {@link State#impasse}. */
    void step();

    /**
     * Evaluates a point that a stopping test has handed back, and begins afresh there.
     *
     * @param isStep whether the move counts as an iteration
     */
    void moveTo(double[] point, boolean isStep);

    /** Saves or restores what the method remembers. */
    void exchange(Archive archive);
}

package io.conjugate.core;

import io.conjugate.api.Iteration;
import io.conjugate.api.Result;
import io.conjugate.api.Status;
import io.conjugate.core.internal.solver.Solver;

/**
 * A run that its caller drives a step at a time, from {@link Minimizer#start}. It gives the bits that
 * {@link Minimizer#minimize} gives. Not thread-safe. After the objective, a listener or a plugin has thrown, it must not
 * be used again.
 */
public final class Run {
    private final Solver solver;

    Run(Solver solver) {
        this.solver = solver;
    }

    /** Goes on to the next iterate, or to the end. Returns false once the run has ended, and then does nothing more. */
    public boolean step() {
        return solver.step();
    }

    /** The current iterate, as a listener would see it. */
    public Iteration iteration() {
        return solver.iteration();
    }

    /** A new copy of the current point. */
    public double[] x() {
        return solver.point();
    }

    /** How the run ended. A run that has not ended does so now, as {@link Status#CANCELLED} and with its best point. */
    public Result result() {
        return solver.result();
    }
}

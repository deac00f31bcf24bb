package io.conjugate.core;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Objective;
import io.conjugate.api.Result;
import io.conjugate.api.Status;
import io.conjugate.core.internal.solver.Handover;
import java.util.Optional;
import java.util.function.Function;

/**
 * A run whose objective is computed elsewhere, from {@link Minimizer#askTell}. It asks for one point at a time, and gives
 * the bits that {@link Minimizer#minimize} gives. Not thread-safe.
 *
 * <p>A line search cannot be paused, so the run has a daemon thread of its own, on which listeners and plugins are
 * called. That thread works only while a method of this class waits for it, and what it throws is passed on.
 * Close a run that you leave unfinished.
 */
public final class AskTell implements AutoCloseable {
    private final Handover handover;

    AskTell(Function<Objective, Result> run) {
        handover = new Handover(run);
    }

    /**
     * A new copy of the point to evaluate, which stays the same until {@link #tell}; empty once the run has ended.
     */
    public Optional<double[]> ask() {
        return handover.question().map(double[]::clone);
    }

    /**
     * Gives the objective at the point that was asked for. The array is copied.
     *
     * @param value NaN outside the domain
     * @throws BadInputException if the gradient is not as long as the point
     * @throws IllegalStateException if no point is waiting for its value
     */
    public void tell(double value, double[] gradient) {
        handover.answer(value, gradient);
    }

    /** How the run ended. A run that has not ended does so now, as {@link Status#CANCELLED} and with its best point. */
    public Result result() {
        close();
        return handover.result();
    }

    /** Ends the run and its thread, and saves any checkpoint. */
    @Override
    public void close() {
        handover.cancel();
    }
}

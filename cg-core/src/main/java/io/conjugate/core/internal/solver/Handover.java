package io.conjugate.core.internal.solver;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Objective;
import io.conjugate.api.Result;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A run as a coroutine. It has a thread of its own, and hands control back to its caller at each evaluation. */
public final class Handover {
    private final Semaphore callersTurn = new Semaphore(0);
    private final Semaphore solversTurn = new Semaphore(0);

    /** Null once the run has ended. */
    private double @Nullable [] point;

    private double[] gradient = {};
    private double value;
    private boolean asked;
    private boolean cancelled;
    private @Nullable Result result;
    private @Nullable Throwable thrown;

    /** Begins the run, and waits for its first question. */
    public Handover(Function<Objective, Result> run) {
        Thread thread = new Thread(() -> solve(run), "conjugate-ask-tell");
        thread.setDaemon(true);
        thread.start();
        awaitSolver();
    }

    private void solve(Function<Objective, Result> run) {
        try {
            result = run.apply(this::evaluate);
        } catch (RuntimeException | Error failure) {
            thrown = failure;
        } finally {
            point = null;
            callersTurn.release();
        }
    }

    private double evaluate(double[] x, double[] into) {
        if (!cancelled) {
            point = x;
            gradient = into;
            callersTurn.release();
            solversTurn.acquireUninterruptibly();
        }
        if (cancelled) {
            throw new Evaluator.Withdrawal();
        }
        return value;
    }

    /** The solver's own array, which must not be changed. */
    public Optional<double[]> question() {
        rethrow();
        asked = point != null;
        return Optional.ofNullable(point);
    }

    public void answer(double found, double[] slopes) {
        if (!asked) {
            throw new IllegalStateException("no point is waiting for its value; call ask() before each tell()");
        }
        if (slopes.length != gradient.length) {
            throw new BadInputException("the gradient has " + slopes.length + " entries and the point has "
                    + gradient.length + "; give one entry for each variable");
        }
        System.arraycopy(slopes, 0, gradient, 0, slopes.length);
        value = found;
        resume();
    }

    public void cancel() {
        if (point != null) {
            cancelled = true;
            resume();
        }
    }

    public Result result() {
        rethrow();
        return Objects.requireNonNull(result);
    }

    private void resume() {
        asked = false;
        solversTurn.release();
        awaitSolver();
    }

    private void awaitSolver() {
        callersTurn.acquireUninterruptibly();
        rethrow();
    }

    private void rethrow() {
        if (thrown instanceof RuntimeException failure) {
            throw failure;
        }
        if (thrown instanceof Error failure) {
            throw failure;
        }
    }
}

package io.conjugate.core.internal.solver;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Result;
import io.conjugate.api.Status;
import io.conjugate.core.internal.box.Box;
import io.conjugate.core.internal.convergence.Covariance;
import io.conjugate.core.internal.convergence.Examination;
import java.time.Duration;
import java.util.Optional;

/** A result, which takes over the solver's buffers for its point and gradient. */
@SuppressWarnings("ArrayRecordComponent")
record RunResult(
        Ending ending,
        double[] x,
        double value,
        double gradientNorm,
        Optional<double[]> gradient,
        int iterations,
        long functionEvaluations,
        long gradientEvaluations,
        int restarts,
        int ascentRestarts,
        Duration elapsed,
        boolean usedSimd,
        Box box)
        implements Result {
    /** At the current point if that met a test, and else at the best one. */
    static RunResult of(Ending ending, State state) {
        Sampler sampler = state.sampler;
        Workspace work = state.work;
        boolean met = ending.status() == Status.CONVERGED;
        if (!met && ending.status() != Status.NON_FINITE) {
            completeBest(state);
        }
        boolean here = met || (work.best == work.x && state.current.isFinite() && !state.current.estimated());
        return new RunResult(
                ending,
                met ? work.x : work.best,
                met ? sampler.callersValue(state.current.value()) : sampler.bestValue(),
                met ? state.current.gradientNorm() : sampler.bestNorm(),
                sampler.bestGradient()
                        .filter(kept -> !met)
                        .or(() ->
                                here ? Optional.of(sampler.toCallers(work.plainGradient(), work.d)) : Optional.empty()),
                state.iterations,
                state.evaluator.values(),
                state.evaluator.gradients(),
                state.restarts,
                state.ascentRestarts,
                Duration.ofNanos(state.evaluator.nanos()),
                work.kernels.usedSimd(),
                work.box);
    }

    /** Evaluates the best point again if only its value was taken, and the limits allow it. */
    private static void completeBest(State state) {
        if (Double.isNaN(state.sampler.bestNorm()) && Double.isFinite(state.sampler.bestValue())) {
            try {
                state.sampler.sample(state.work.best);
            } catch (Evaluator.Refusal forbidden) {
                // The gradient stays unknown.
            }
        }
    }

    @Override
    public Status status() {
        return ending.status();
    }

    @Override
    public String message() {
        return ending.message();
    }

    @Override
    public Curvature curvature() {
        return ending.curvature();
    }

    @Override
    public boolean stoppedByCaller() {
        return ending.byCaller();
    }

    @Override
    public double[] x() {
        return x.clone();
    }

    @Override
    public Optional<double[]> gradient() {
        return gradient.map(double[]::clone);
    }

    @Override
    public double[][] covariance() {
        return measured().matrix();
    }

    @Override
    public double[] standardErrors() {
        return measured().standardErrors();
    }

    private Covariance measured() {
        if (ending.covariance() != null) {
            return ending.covariance();
        }
        String reason = curvature() == Curvature.FLAT
                ? "the objective is flat along some direction, so its Hessian has no inverse."
                : converged()
                        ? "the whole Hessian was not measured. Give no tolerance, target or test of your own, and ask"
                                + " for the whole Hessian, which may have up to " + Examination.MOST_VARIABLES
                                + " free variables."
                        : "the run did not converge.";
        throw new BadInputException("There are no standard errors or covariance, because " + reason);
    }

    @Override
    public int[] atLowerBound() {
        return Box.on(box.lower(), x);
    }

    @Override
    public int[] atUpperBound() {
        return Box.on(box.upper(), x);
    }

    @Override
    public String toString() {
        return status() + " after " + iterations + " iterations, f = " + value + ", |g| = " + gradientNorm + ". "
                + message();
    }
}

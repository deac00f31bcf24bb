package io.conjugate.core;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Objective;
import io.conjugate.api.Result;
import io.conjugate.api.Status;
import io.conjugate.core.internal.solver.Settings;
import io.conjugate.core.internal.solver.Solver;
import java.util.Objects;

/**
 * Minimises a smooth function. Immutable and thread-safe.
 *
 * <p>A numerical outcome is a {@link Status}, never an exception. The same settings, objective and start give the same
 * bits with either kind of kernel, on any number of threads and on any supported Java.
 */
public final class Minimizer {
    /** What to do when a direction is uphill, is not finite, or leads to no acceptable step. */
    public enum OnAscent {
        /** Take −g instead, and count it. */
        RESTART,
        /** End the run. */
        STOP
    }

    /** How the loops over n run. */
    public enum Kernels {
        /**
         * With SIMD, if the module {@code jdk.incubator.vector} is present, and else as {@link #SCALAR}. The scalar loops
         * also stand in for the first seconds of work in a JVM, until the SIMD ones have been compiled.
         */
        VECTOR,
        /** In plain Java. */
        SCALAR
    }

    private final MinimizerBuilder recipe;
    private final Settings settings;

    Minimizer(MinimizerBuilder recipe, Settings settings) {
        this.recipe = recipe;
        this.settings = settings;
    }

    /** The method {@code auto} with every default. */
    public static Minimizer standard() {
        return builder().build();
    }

    /** A builder that starts from the defaults. */
    public static MinimizerBuilder builder() {
        return new MinimizerBuilder();
    }

    /** A builder that starts from this minimizer's settings. */
    public MinimizerBuilder toBuilder() {
        return new MinimizerBuilder(recipe);
    }

    /**
     * Looks for a local minimum. Whatever the objective, a listener or a plugin throws is passed on.
     *
     * @param start the first point, which is not changed
     * @throws BadInputException if the start is empty, or is not as long as the bounds or weights; or if a checkpoint
     *     cannot be used or written
     */
    public Result minimize(Objective objective, double[] start) {
        return solver(objective, start, false).finish();
    }

    /** As {@link #minimize}, for a maximum. Results, listeners and the target value keep the objective's own sign. */
    public Result maximize(Objective objective, double[] start) {
        return solver(objective, start, true).finish();
    }

    /** As {@link #minimize}, for a caller who takes each step. It evaluates the start. */
    public Run start(Objective objective, double[] start) {
        return new Run(solver(objective, start.clone(), false));
    }

    /** As {@link #minimize}, for an objective that the caller computes elsewhere. */
    public AskTell askTell(double[] start) {
        double[] first = start.clone();
        return new AskTell(objective -> minimize(objective, first));
    }

    /** The kernels that runs use once the JVM is warm. {@link Result#usedSimd} says what one run used. */
    public Kernels kernels() {
        return settings.usesSimd() ? Kernels.VECTOR : Kernels.SCALAR;
    }

    /** The most heap that a run's vectors take with n variables, apart from the caller's start. */
    public long bytesNeeded(int n) {
        return settings.bytes(n);
    }

    private Solver solver(Objective objective, double[] start, boolean maximize) {
        Objects.requireNonNull(objective, "objective");
        if (start.length == 0) {
            throw new BadInputException("the start is empty; give one number for each variable");
        }
        settings.box().requireSize(start.length);
        return new Solver(settings, objective, start, maximize);
    }
}

package io.conjugate.core.internal.solver;

import io.conjugate.api.FirstStep;
import io.conjugate.api.Iteration;
import io.conjugate.api.LineSearch;
import io.conjugate.api.MemoryRule;
import io.conjugate.api.Method;
import io.conjugate.api.Preconditioner;
import io.conjugate.api.RestartRule;
import io.conjugate.core.internal.box.Box;
import io.conjugate.core.kernel.Kernels;
import io.conjugate.formula.rule.StopFormula;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that defines a run apart from its objective and start. */
public record Settings(
        Algorithm algorithm,
        Box box,
        Goal goal,
        Limits limits,
        List<Observer> observers,
        @Nullable Checkpoint checkpoint,
        boolean simd,
        int threads) {
    /** The plugins that make up the iteration. */
    public record Algorithm(
            Method method,
            LineSearch lineSearch,
            FirstStep firstStep,
            RestartRule restart,
            boolean restartOnAscent,
            @Nullable Preconditioner preconditioner) {}

    /**
     * The tests for convergence, of which any one is enough. A test that is not in use is NaN, null or 0.
     *
     * @param wholeHessian whether the Newton test is to measure the Hessian even where that is dear
     */
    public record Goal(
            double tolerance,
            double relativeTolerance,
            double largestEntry,
            double target,
            @Nullable StopFormula condition,
            int digits,
            boolean wholeHessian) {
        boolean needsNewtonTest() {
            return digits > 0 || !hasTolerance();
        }

        /** Whether the caller has said what gradient is small enough. */
        boolean hasTolerance() {
            return condition != null
                    || !(Double.isNaN(tolerance) && Double.isNaN(relativeTolerance) && Double.isNaN(largestEntry));
        }
    }

    /** When to give up. */
    public record Limits(int iterations, long evaluations, long nanos, BooleanSupplier cancelled) {}

    /** Where a run is saved, with descriptions that a saved run must share. */
    public record Checkpoint(Path file, String problem, String method) {}

    /** Sees each iteration, with a supplier of copies of the point, and returns true to end the run as converged. */
    public interface Observer extends BiPredicate<Iteration, Supplier<double[]>> {}

    /** Whether SIMD is wanted and can be had. */
    public boolean usesSimd() {
        return simd && Kernels.simdAvailable();
    }

    /** The most bytes that a run's vectors take. A checkpoint is one copy of them, and one more while it is read. */
    public long bytes(int n) {
        long memory = algorithm.method() instanceof MemoryRule rule ? PairHistory.bytes(rule, n, this) : 0;
        int vectors = Workspace.VECTORS + (algorithm.preconditioner() == null ? 0 : 2) + box.vectors();
        return ((long) vectors * Double.BYTES + memory) * n * (checkpoint == null ? 1 : 3);
    }
}

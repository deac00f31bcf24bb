package io.conjugate.app.internal.command;

import io.conjugate.core.MinimizerBuilder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The tests for convergence that {@code solve} and {@code compare} have besides a plain tolerance. */
final class GoalOptions {

    @Option(
            names = "--relative-tolerance",
            paramLabel = "T",
            order = 41,
            description = "Converge when the gradient's norm is at most T times that at the start.")
    @Nullable
    Double relativeTolerance;

    @Option(
            names = "--largest-entry-tolerance",
            paramLabel = "T",
            order = 42,
            description = "Converge when no entry of the gradient exceeds T in size, as CUTEst results are reported.")
    @Nullable
    Double largestEntryTolerance;

    @Option(
            names = "--stop",
            paramLabel = "CONDITION",
            order = 44,
            description = "Converge when this holds, such as 'norm(g) <= 1e-6*(1 + abs(f))'.")
    @Nullable
    String stop;

    boolean isGiven() {
        return relativeTolerance != null || largestEntryTolerance != null || stop != null;
    }

    MinimizerBuilder applyTo(MinimizerBuilder builder) {
        Optional.ofNullable(relativeTolerance).ifPresent(builder::relativeTolerance);
        Optional.ofNullable(largestEntryTolerance).ifPresent(builder::largestEntryTolerance);
        Optional.ofNullable(stop).ifPresent(builder::stopCondition);
        return builder;
    }
}

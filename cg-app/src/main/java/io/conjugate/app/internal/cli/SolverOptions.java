package io.conjugate.app.internal.cli;

import io.conjugate.api.FirstStep;
import io.conjugate.api.RestartRule;
import io.conjugate.core.Minimizer;
import io.conjugate.core.MinimizerBuilder;
import io.conjugate.core.registry.Registry;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The solver's settings that several commands share. Each is null unless the user gave it. */
public final class SolverOptions {
    @Option(
            names = "--first-step",
            paramLabel = "RULE",
            order = 30,
            completionCandidates = Ids.FirstSteps.class,
            description = "The step that each search tries first (default: the search's own choice).")
    private @Nullable String firstStep;

    @Option(
            names = "--restart",
            paramLabel = "RULE",
            order = 31,
            completionCandidates = Ids.Restarts.class,
            description =
                    "When to drop the direction for -g: an id from 'cg list restarts', or a condition (default: the method's own choice, usually none).")
    private @Nullable String restart;

    @Option(
            names = "--on-ascent",
            paramLabel = "restart|stop",
            order = 32,
            description = "What to do with an uphill or non-finite direction (default: restart).")
    private Minimizer.@Nullable OnAscent onAscent;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            order = 40,
            description =
                    "Converge when the gradient's 2-norm is at most T (default: in solve, a test of the Newton step; in a study, 1e-6).")
    private @Nullable Double tolerance;

    @Option(names = "--max-iterations", paramLabel = "K", order = 50, description = "Stop after K steps.")
    private @Nullable Integer maxIterations;

    @Option(
            names = "--max-evaluations",
            paramLabel = "K",
            order = 51,
            description = "Stop before values plus gradients exceed K.")
    private @Nullable Long maxEvaluations;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            order = 52,
            description = "Stop a run after this long: seconds, or as in 500ms, 30s, 5m, 2h.")
    private @Nullable Duration timeLimit;

    @Option(
            names = "--kernels",
            paramLabel = "vector|scalar",
            order = 60,
            description = "SIMD (default) or plain loops. Both give the same bits.")
    private Minimizer.@Nullable Kernels kernels;

    @Option(
            names = "--threads",
            paramLabel = "T",
            order = 61,
            description = "The most threads that one run uses at large n. Any number gives the same bits.")
    private @Nullable Integer threads;

    public @Nullable String firstStep() {
        return firstStep;
    }

    public @Nullable String restart() {
        return restart;
    }

    public Minimizer.@Nullable OnAscent onAscent() {
        return onAscent;
    }

    public @Nullable Double tolerance() {
        return tolerance;
    }

    public @Nullable Integer maxIterations() {
        return maxIterations;
    }

    public @Nullable Long maxEvaluations() {
        return maxEvaluations;
    }

    public @Nullable Duration timeLimit() {
        return timeLimit;
    }

    public Minimizer.@Nullable Kernels kernels() {
        return kernels;
    }

    public @Nullable Integer threads() {
        return threads;
    }

    /**
     * A builder with these plugins and the settings that were given.
     *
     * @param usualFirstStep the spec to use if none was given
     */
    public MinimizerBuilder builder(Registry registry, MethodOptions.Chosen chosen, String usualFirstStep) {
        MinimizerBuilder builder = Minimizer.builder()
                .method(chosen.method())
                .lineSearch(chosen.lineSearch())
                .firstStep(registry.get(FirstStep.class, Objects.requireNonNullElse(firstStep, usualFirstStep)));
        builder.restart(registry.get(
                RestartRule.class, restart != null ? restart : chosen.method().preferredRestart()));
        Optional.ofNullable(onAscent).ifPresent(builder::onAscent);
        Optional.ofNullable(tolerance).ifPresent(builder::tolerance);
        Optional.ofNullable(maxIterations).ifPresent(builder::maxIterations);
        Optional.ofNullable(maxEvaluations).ifPresent(builder::maxEvaluations);
        Optional.ofNullable(timeLimit).ifPresent(builder::timeLimit);
        Optional.ofNullable(kernels).ifPresent(builder::kernels);
        Optional.ofNullable(threads).ifPresent(builder::threads);
        return builder;
    }
}

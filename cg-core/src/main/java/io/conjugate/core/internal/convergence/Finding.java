package io.conjugate.core.internal.convergence;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an examination found.
 *
 * @param point where the run is to stand; null if where it is
 * @param variables those that the finding is about
 * @param covariance null unless the kind is {@link Kind#POSITIVE}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Finding(
        Kind kind,
        double @Nullable [] point,
        List<Integer> variables,
        @Nullable Covariance covariance) {
    public enum Kind {
        /** A strict local minimum. */
        POSITIVE,
        /** The Newton step is negligible as far as a few probes show. */
        SAMPLED,
        /** The variables show no curvature, but f rises on both sides. */
        DEGENERATE,
        /** The variables can change, alone or together, with no change in f. */
        REDUNDANT,
        /** The variables have reached ground that stays level however far they go on. */
        LEVELS_OFF,
        /** The objective has been the same at every point of the run. */
        CONSTANT,
        /** The objective goes on falling as the variables grow. */
        RUNS_OFF,
        /** The gradient jumps in the variables. */
        KINK,
        /** The point is clearly lower than the one that was examined. */
        LOWER,
        /** No minimum is shown, and no lower point was found. */
        UNDECIDED
    }

    static Finding of(Kind kind, double @Nullable [] point) {
        return new Finding(kind, point, List.of(), null);
    }
}

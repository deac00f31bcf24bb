package io.conjugate.core.internal.solver;

import io.conjugate.api.Result.Curvature;
import io.conjugate.api.Status;
import io.conjugate.core.internal.convergence.Covariance;
import org.jspecify.annotations.Nullable;

/**
 * How a run ends.
 *
 * @param covariance null unless the curvature is positive
 */
record Ending(
        Status status,
        String message,
        Curvature curvature,
        @Nullable Covariance covariance,
        boolean byCaller) implements Verdict {
    Ending(Status status, String message) {
        this(status, message, Curvature.UNCHECKED, null, false);
    }

    static Ending converged(String test) {
        return new Ending(Status.CONVERGED, "Converged: " + test + ".");
    }

    static Ending byCaller(String test) {
        String message = "Stopped because " + test + ". The solver has not checked that this is a minimum.";
        return new Ending(Status.CONVERGED, message, Curvature.UNCHECKED, null, true);
    }
}

package io.conjugate.core.internal.solver;

import io.conjugate.api.Iteration;

/** What a listener is told. */
record Snapshot(
        int number,
        double value,
        double gradientNorm,
        boolean estimated,
        double alpha,
        double beta,
        double descent,
        boolean restarted,
        long functionEvaluations,
        long gradientEvaluations)
        implements Iteration {}

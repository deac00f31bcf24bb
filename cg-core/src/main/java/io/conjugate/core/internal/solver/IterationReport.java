package io.conjugate.core.internal.solver;

import io.conjugate.api.Iteration;
import io.conjugate.core.internal.checkpoint.Archive;

/** What a listener is told. */
record IterationReport(
        int number,
        double value,
        double gradientNorm,
        boolean estimated,
        IterationReport.Move move,
        long functionEvaluations,
        long gradientEvaluations)
        implements Iteration {
    /** The part that describes the step. */
    record Move(double alpha, double beta, double descent, boolean restarted) {
        static final Move NONE = new Move(0, 0, Double.NaN, false);

        /** To a point that a stopping test handed back. */
        static final Move JUMP = new Move(0, 0, Double.NaN, true);

        Move exchange(Archive archive) {
            double[] saved = archive.numbers("move", alpha, beta, descent, restarted ? 1 : 0);
            return new Move(saved[0], saved[1], saved[2], saved[3] == 1);
        }
    }

    @Override
    public double alpha() {
        return move.alpha();
    }

    @Override
    public double beta() {
        return move.beta();
    }

    @Override
    public double descent() {
        return move.descent();
    }

    @Override
    public boolean restarted() {
        return move.restarted();
    }
}

package io.conjugate.memory;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;
import static io.conjugate.api.Vec.S;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Direction;
import io.conjugate.api.DirectionRule;
import io.conjugate.api.History;
import io.conjugate.api.InverseHessian;
import io.conjugate.api.MemoryRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Resumable;
import io.conjugate.api.Step;
import java.util.Optional;

/**
 * Conjugate gradients for as long as the objective behaves as a quadratic, and L-BFGS from then on. On a quadratic with
 * exact steps the two take the same directions, and the CG recurrence needs no memory. Where the memory can hold the
 * whole space it is used from the start, because it keeps the conjugacy that the recurrence loses to rounding.
 *
 * <p>L-BFGS begins from a learned scale for each variable while those scales predict new steps better than one for all.
 *
 * @param memory the most pairs of vectors to keep; more than 7 are kept on small problems only
 * @param megabytes the size of history above which fewer pairs are kept, down to three, because a history that streams
 *     from main memory sets the time of an iteration
 */
@Plugin(id = "cg-lbfgs", title = "CG while f is quadratic, then L-BFGS; the default", aliases = "auto")
public record CgLbfgs(int memory, int megabytes) implements MemoryRule {
    private static final int USUAL = 7;
    private static final int SMALL = 11;
    private static final int FEWEST = 3;

    /** While pairs × n is below this, the history fits a level-2 cache and more than the usual pairs cost little. */
    private static final int CHEAP = 20_000;

    /** CG is doing what L-BFGS would while successive gradients are orthogonal to within this. */
    private static final double ORTHOGONAL = 1e-3;

    /** The most by which a cubic can raise the curvature of a convex function, and so the most that it is believed. */
    private static final double CORRECTION = 4;

    /** Values correct a curvature only if it stands this far above their rounding. */
    private static final double DIGITS = 1e6;

    /** The recurrence learns scales over this many steps, and costs nothing extra after them. */
    private static final int TRIAL_STEPS = 20;

    /** It may be given up from this step on, which a quadratic with few eigenvalues never reaches. */
    private static final int EARLIEST_SWITCH = 8;

    /** The merit for which it is given up: scales that fit so much better promise more than finite termination. */
    private static final double WORTH_SWITCHING = 0.5;

    /** Scales can predict well and still mislead. From this step on, every other doubling of the run goes without. */
    private static final int HEDGE = 2000;

    public CgLbfgs {
        QuasiNewton.checkMemory(memory);
        if (megabytes < 1) {
            throw new BadInputException("megabytes must be at least 1, but is " + megabytes);
        }
    }

    public CgLbfgs() {
        this(200, 4);
    }

    @Override
    public int pairs(int dimension) {
        long useful = Math.max(USUAL, Math.min(Math.max(SMALL, 2L * dimension), CHEAP / dimension));
        long fitting = Math.max(FEWEST, megabytes * 1_000_000L / (2L * Float.BYTES * dimension));
        return (int) Math.min(memory, Math.min(useful, fitting));
    }

    @Override
    public DirectionRule start(History history) {
        Optional<InverseHessian> matrix = history.inverseHessian();
        if (matrix.isPresent()) {
            return new Scaled(matrix.get(), history.capacity());
        }
        return new QuasiNewton(history, CgLbfgs::curvatureAtEnd) {
            @Override
            public Direction direction(Step step) {
                return size() == 0 && step.dimension() > history.capacity() && actsAsQuadratic(step)
                        ? conjugate(step)
                        : super.direction(step);
            }
        };
    }

    @Override
    public String preferredLineSearch() {
        return "quadratic-weak-wolfe";
    }

    private static boolean actsAsQuadratic(Step step) {
        return Math.abs(step.dot(G, D)) <= ORTHOGONAL * ORTHOGONAL * Math.abs(step.dot(G_PREV, D))
                && Math.abs(step.dot(G, G_PREV)) <= ORTHOGONAL * step.dot(G, G);
    }

    /** Hestenes–Stiefel, scaled so that a step of 1 repeats the last multiple of the gradient. */
    private static Direction conjugate(Step step) {
        double scale = -step.dot(G_PREV, S) / step.dot(G_PREV, G_PREV);
        return Direction.of(-scale, G).plus(scale * step.dot(G, Y) / step.dot(D, Y), D);
    }

    /**
     * Biggs's factor. The product s·y is the mean curvature over the step, but the next step starts at its end. The cubic
     * through both values and both slopes gives the curvature there, as this multiple of the mean; 1 on a quadratic.
     */
    private static double curvatureAtEnd(Step step) {
        double mean = step.dot(S, Y);
        if (!(mean > DIGITS * Math.ulp(step.f()))) {
            return 1;
        }
        double factor = 6 * (step.fPrev() - step.f() + step.dot(G, S)) / mean - 2;
        return Math.max(1 / CORRECTION, Math.min(CORRECTION, factor));
    }

    /** One stretch of a run without a preconditioner. */
    private static final class Scaled implements DirectionRule, Resumable {
        private final InverseHessian matrix;
        private final int capacity;
        private int steps;

        /** Whether every step so far is one that linear CG would have taken. A diagonal would undo its quick end. */
        private boolean linear = true;

        Scaled(InverseHessian matrix, int capacity) {
            this.matrix = matrix;
            this.capacity = capacity;
        }

        @Override
        public Direction direction(Step step) {
            boolean onTrial = ++steps <= TRIAL_STEPS;
            boolean spansSpace = step.dimension() <= capacity;
            boolean outdone = onTrial && steps >= EARLIEST_SWITCH && matrix.merit() > WORTH_SWITCHING;
            linear = linear && !outdone && actsAsQuadratic(step);
            if (linear && !spansSpace) {
                if (onTrial) {
                    matrix.update(1, false);
                }
                return conjugate(step);
            }
            matrix.update(curvatureAtEnd(step), true);
            if (matrix.size() == 0) {
                return QuasiNewton.withoutCurvature(step);
            }
            boolean trusted = spansSpace ? step.iteration() > 1 : matrix.merit() > 0;
            boolean hedged = Integer.numberOfLeadingZeros(step.iteration() / HEDGE) % 2 == 1;
            return matrix.direction(trusted && !linear && !hedged);
        }

        @Override
        public double[] save() {
            return new double[] {steps, linear ? 1 : 0};
        }

        @Override
        public void restore(double[] saved) {
            steps = (int) saved[0];
            linear = saved[1] == 1;
        }
    }
}

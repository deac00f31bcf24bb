package io.conjugate.memory;

import static io.conjugate.api.Vec.*;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Direction;
import io.conjugate.api.DirectionRule;
import io.conjugate.api.History;
import io.conjugate.api.MemoryRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;

/**
 * Conjugate gradients for as long as the objective behaves as a quadratic, and L-BFGS from then on. On a quadratic with
 * exact steps the two take the same directions, and the CG recurrence needs no memory.
 *
 * @param memory the most pairs of vectors to keep
 * @param megabytes the size of history above which fewer pairs are kept, down to three
 */
@Plugin(id = "cg-lbfgs", title = "CG while f is quadratic, then L-BFGS; the default", aliases = "auto")
public record CgLbfgs(int memory, int megabytes) implements MemoryRule {
    private static final int FEWEST_PAIRS = 3;

    /** CG is doing what L-BFGS would while successive gradients are orthogonal to within this. */
    private static final double ORTHOGONAL = 1e-3;

    public CgLbfgs {
        TwoLoop.checkMemory(memory);
        if (megabytes < 1) {
            throw new BadInputException("megabytes must be at least 1, but is " + megabytes);
        }
    }

    public CgLbfgs() {
        this(11, 16);
    }

    @Override
    public int pairs(int dimension) {
        long fitting = megabytes * 1_000_000L / (2L * Double.BYTES * dimension);
        return (int) Math.min(memory, Math.max(FEWEST_PAIRS, fitting));
    }

    @Override
    public DirectionRule start(History history) {
        return step -> history.size() == 0 && step.dimension() > history.capacity() && actsAsQuadratic(step)
                ? conjugate(step)
                : TwoLoop.direction(step, history);
    }

    @Override
    public String preferredLineSearch() {
        return "quadratic-wolfe(sigma=0.9)";
    }

    private static boolean actsAsQuadratic(Step step) {
        return step.iteration() <= step.dimension()
                && Math.abs(step.dot(G, D)) <= ORTHOGONAL * ORTHOGONAL * Math.abs(step.dot(G_PREV, D))
                && Math.abs(step.dot(G, G_PREV)) <= ORTHOGONAL * step.dot(G, G);
    }

    /** Hestenes–Stiefel, scaled so that a step of 1 repeats the last multiple of the gradient. */
    private static Direction conjugate(Step step) {
        double scale = -step.dot(G_PREV, S) / step.dot(G_PREV, G_PREV);
        return Direction.of(-scale, G).plus(scale * step.dot(G, Y) / step.dot(D, Y), D);
    }
}

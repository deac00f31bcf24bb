package io.conjugate.core.internal.solver;

import io.conjugate.api.Direction;
import io.conjugate.api.History;
import io.conjugate.api.InverseHessian;
import io.conjugate.api.Step;
import io.conjugate.api.Vec;
import io.conjugate.core.internal.bfgs.Matrix;
import io.conjugate.core.internal.checkpoint.Archive;
import io.conjugate.core.kernel.Advance;
import io.conjugate.core.kernel.Terms;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The learned matrix as a rule sees it. It gives the matrix the vectors of each step, and lends H·g as a pair. */
final class RuleMatrix implements InverseHessian {
    private final Workspace work;
    private final History history;
    private final Matrix matrix;
    private @Nullable Step step;
    private boolean updated;

    /** −H·g from the diagonal and from the identity. Only a rule that adds to its direction needs them as vectors. */
    private double[][] products = {};

    RuleMatrix(Workspace work, History history) {
        this.work = work;
        this.history = history;
        matrix = Matrix.of(work.kernels, work.n, history.capacity());
    }

    void stepTaken(Step last) {
        step = last;
        updated = false;
        matrix.beginStep();
    }

    void clear() {
        matrix.clear();
    }

    /** Whether a direction has the coefficients of one that {@link #direction} gives. */
    boolean isWhole(Direction direction) {
        int lent = history.size();
        if (size() == 0 || direction.pairs() != lent + 1) {
            return false;
        }
        for (Vec vector : Vec.values()) {
            if (direction.coefficient(vector) != 0) {
                return false;
            }
        }
        for (int i = 0; i < lent; i++) {
            if (direction.coefficientOfS(i) != 0 || direction.coefficientOfY(i) != 0) {
                return false;
            }
        }
        double ofS = direction.coefficientOfS(lent);
        double ofY = direction.coefficientOfY(lent);
        return ofS + ofY == -1 && ofS * ofY == 0;
    }

    /** Forms −H·g, and returns g·d and d·d. */
    double[] advance(boolean diagonal, Advance advance) {
        return matrix.advance(move(1), diagonal, advance);
    }

    /** These multiples of the lent pair. */
    Terms terms(double ofDiagonal, double ofIdentity) {
        if (products.length == 0) {
            products = new double[2][work.n];
        }
        return new Terms(-ofDiagonal, product(0, ofDiagonal), -ofIdentity, product(1, ofIdentity));
    }

    private double[] product(int which, double multiple) {
        if (multiple == 0) {
            return work.g;
        }
        advance(which == 0, new Advance(products[which], 0, work.h, work.g, work.x, 0, work.freePoint()));
        return products[which];
    }

    void exchange(Archive archive) {
        matrix.exchange(archive);
    }

    @Override
    public int size() {
        return matrix.size();
    }

    @Override
    public void update(double weight, boolean keep) {
        if (step == null || updated || !(weight > 0 && Double.isFinite(weight))) {
            throw new IllegalStateException("update() may be called once for each step, with a positive weight");
        }
        updated = true;
        matrix.update(move(weight), keep);
    }

    @Override
    public double merit() {
        return matrix.merit();
    }

    @Override
    public Direction direction(boolean diagonal) {
        if (size() == 0) {
            throw new IllegalStateException("direction() needs a pair, and none is held");
        }
        int lent = history.size();
        double[] ofS = new double[lent + 1];
        double[] ofY = new double[lent + 1];
        (diagonal ? ofS : ofY)[lent] = -1;
        return Direction.of(0, Vec.G).withPairs(ofS, ofY);
    }

    private Matrix.Move move(double weight) {
        Step last = Objects.requireNonNull(step);
        return new Matrix.Move(
                last.alpha(),
                work.d,
                work.g,
                work.otherG,
                weight,
                last.alpha() * last.norm(Vec.D),
                last.norm(Vec.Y),
                last.dot(Vec.S, Vec.Y),
                last.norm(Vec.G));
    }
}

package io.conjugate.core.internal.solver;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Direction;
import io.conjugate.api.History;
import io.conjugate.api.InverseHessian;
import io.conjugate.api.MemoryRule;
import io.conjugate.api.Step;
import io.conjugate.core.internal.bfgs.Matrix;
import io.conjugate.core.internal.checkpoint.Archive;
import io.conjugate.core.kernel.Advance;
import io.conjugate.core.kernel.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The pairs of a limited-memory method, with their products. A pair's vectors are allocated when first needed, so a
 * method that remembers nothing pays nothing. Under a preconditioner it stores P·y, which makes every product the one
 * of the preconditioned variables.
 */
final class PairHistory implements History {
    /** The tables of products grow with the square of this. */
    private static final int MAX_PAIRS = 1000;

    private final Workspace work;
    private final double[][] s;
    private final double[][] y;

    /** Row j holds the products of yⱼ with pairs j, j − 1, j − 2 and so on, so it stays valid as old pairs go. */
    private final double[][] sy;

    private final double[][] yy;

    private double @Nullable [] sums;
    private @Nullable RuleMatrix matrix;
    private int size;
    private double alpha;
    private boolean used;
    private boolean remembered;

    PairHistory(Workspace work, int capacity) {
        this.work = work;
        s = new double[capacity][];
        y = new double[capacity][];
        sy = new double[capacity][];
        yy = new double[capacity][];
    }

    static int capacity(MemoryRule rule, int n) {
        int pairs = rule.pairs(n);
        if (pairs < 1 || pairs > MAX_PAIRS) {
            throw new BadInputException("a method may keep 1 to " + MAX_PAIRS + " pairs, but this one asks for " + pairs
                    + "; change its memory");
        }
        return pairs;
    }

    /** The most bytes that a rule's memory takes for each variable. A run of one variable shows which kind it asks for. */
    static long bytes(MemoryRule rule, int n, Settings settings) {
        int pairs = capacity(rule, n);
        PairHistory trial = new PairHistory(new Workspace(new double[1], settings), pairs);
        rule.start(trial);
        return trial.matrix == null ? 2L * pairs * Double.BYTES : Matrix.bytes(n, pairs);
    }

    void stepTaken(Step step) {
        if (matrix != null) {
            matrix.stepTaken(step);
        }
        alpha = step.alpha();
        sums = null;
        used = true;
        remembered = false;
    }

    /** Whether the rule has seen a step since the last reset. */
    boolean used() {
        return used;
    }

    void reset() {
        clear();
        used = false;
        if (matrix != null) {
            matrix.clear();
        }
    }

    /** Whether a direction is the matrix's −H·g, with nothing added. */
    boolean isQuasiNewton(Direction direction) {
        return matrix != null && matrix.isWhole(direction);
    }

    /** Forms a direction that {@link #isQuasiNewton}, and returns g·d and d·d. */
    double[] advance(Direction direction, Advance advance) {
        return Objects.requireNonNull(matrix).advance(direction.coefficientOfS(size) != 0, advance);
    }

    @Override
    public Optional<InverseHessian> inverseHessian() {
        if (matrix == null && !work.preconditioned()) {
            matrix = new RuleMatrix(work, this);
        }
        return Optional.ofNullable(matrix);
    }

    /** The part of a direction that comes from the pairs, in a list that the caller may add to. */
    List<Terms> terms(Direction direction) {
        boolean lent = matrix != null && matrix.size() > 0;
        if (direction.pairs() > size + (lent ? 1 : 0)) {
            throw new IllegalStateException(
                    "the direction uses " + direction.pairs() + " pairs, but " + size + " are held");
        }
        List<Terms> terms = new ArrayList<>(direction.pairs());
        for (int i = 0; i < direction.pairs(); i++) {
            double ofS = direction.coefficientOfS(i);
            double ofY = direction.coefficientOfY(i);
            terms.add(
                    i < size
                            ? new Terms(ofS, s[i], ofY, y[i])
                            : Objects.requireNonNull(matrix).terms(ofS, ofY));
        }
        return terms;
    }

    @Override
    public int capacity() {
        return s.length;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void remember() {
        if (!used || remembered) {
            throw new IllegalStateException("remember() may be called once for each step, from direction(step)");
        }
        remembered = true;
        if (size == capacity()) {
            Matrix.recycleOldest(s);
            Matrix.recycleOldest(y);
            Matrix.recycleOldest(sy);
            Matrix.recycleOldest(yy);
            size--;
        }
        int newest = size++;
        allocate(newest);
        Terms move = new Terms(alpha, work.d, 0, work.d);
        Terms change = new Terms(1, work.h, -1, work.previousH);
        double[] gathered = work.kernels.storePair(s, y, size, move, change, work.g, work.otherG);
        for (int i = 0; i < size; i++) {
            sy[newest][newest - i] = gathered[4 * i + 2];
            yy[newest][newest - i] = gathered[4 * i + 3];
        }
        sums = gathered;
    }

    @Override
    public void clear() {
        size = 0;
    }

    @Override
    public double sDotG(int i) {
        return sums()[4 * Objects.checkIndex(i, size)];
    }

    @Override
    public double yDotG(int i) {
        return sums()[4 * Objects.checkIndex(i, size) + 1];
    }

    @Override
    public double sDotY(int i, int j) {
        return sy[Objects.checkIndex(j, size)][j - Objects.checkIndex(i, j + 1)];
    }

    @Override
    public double yDotY(int i, int j) {
        return i <= j ? yy[Objects.checkIndex(j, size)][j - Objects.checkIndex(i, size)] : yDotY(j, i);
    }

    private double[] sums() {
        if (sums == null) {
            sums = work.kernels.pairProducts(s, y, size, work.g, work.otherG);
        }
        return sums;
    }

    private void allocate(int pair) {
        if (s[pair] == null) {
            s[pair] = new double[work.n];
            y[pair] = new double[work.n];
            sy[pair] = new double[capacity()];
            yy[pair] = new double[capacity()];
        }
    }

    void exchange(Archive archive) {
        size = archive.count("size", size);
        used = archive.flag("used", used);
        for (int i = 0; i < size; i++) {
            allocate(i);
            archive.vector("s" + i, s[i]);
            archive.vector("y" + i, y[i]);
            archive.vector("sy" + i, sy[i]);
            archive.vector("yy" + i, yy[i]);
        }
        if (matrix != null) {
            matrix.exchange(archive.part("matrix"));
        }
    }
}

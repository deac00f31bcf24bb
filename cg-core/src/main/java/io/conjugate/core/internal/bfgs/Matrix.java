package io.conjugate.core.internal.bfgs;

import io.conjugate.api.TwoLoop;
import io.conjugate.core.internal.checkpoint.Archive;
import io.conjugate.core.kernel.Advance;
import io.conjugate.core.kernel.Kernels;

/**
 * The pairs and the diagonal of one run. This class keeps the products that the recursion needs, and a subclass keeps
 * the vectors.
 */
public abstract sealed class Matrix implements TwoLoop permits DoubleMatrix, FloatMatrix {
    /** The share of the sums behind the diagonal, and of its merit, that each step keeps. */
    static final double DECAY = 0.9;

    /** From this many variables on, a run seldom spans the space, and so has little use for exact conjugacy. */
    private static final int FLOATS_FROM = 1000;

    final int capacity;
    int size;

    /** Row j holds the products of yⱼ with sⱼ, sⱼ₋₁ and so on, so it stays valid as old pairs go. */
    final double[][] sy;

    /** Whether the direction that is being formed begins from the diagonal. */
    boolean scaled;

    /** The factors that fit the identity and the diagonal to the newest step. */
    double ofIdentity;

    double ofDiagonal;
    private double merit;
    private boolean taught;

    /**
     * A step, with the lengths and the product of its two vectors.
     *
     * @param alpha s is this multiple of d
     * @param weight the pair is (s, weight·y), with y = g − gPrev
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Move(
            double alpha,
            double[] d,
            double[] g,
            double[] gPrev,
            double weight,
            double sNorm,
            double yNorm,
            double sy,
            double gNorm) {
        double cosine() {
            return sy / sNorm / yNorm;
        }

        /** ‖s‖ over ‖weight·y‖. */
        double ratio() {
            return sNorm / (weight * yNorm);
        }
    }

    Matrix(int capacity) {
        this.capacity = capacity;
        sy = new double[capacity][capacity];
    }

    /** An empty matrix, which allocates each vector when it first needs it. */
    public static Matrix of(Kernels kernels, int n, int capacity) {
        return n < FLOATS_FROM ? new DoubleMatrix(kernels, n, capacity) : new FloatMatrix(kernels, n, capacity);
    }

    /** The most bytes that it takes for each variable. */
    public static long bytes(int n, int capacity) {
        return (2L * capacity + 3) * (n < FLOATS_FROM ? Double.BYTES : Float.BYTES)
                + (n < FLOATS_FROM ? 3 * Double.BYTES : 0);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double sDotY(int i, int j) {
        return sy[j][j - i];
    }

    public double merit() {
        return merit;
    }

    /** Drops the pairs. */
    public void clear() {
        size = 0;
    }

    /** Forgets what was gathered for the last gradient. */
    public void beginStep() {}

    /** Takes in a step, unless rounding could account for its curvature. */
    public abstract void update(Move move, boolean keep);

    /** Sets d to −H·g for the gradient of this move, and does the rest of {@link Kernels#advance}. */
    public final double[] advance(Move move, boolean diagonal, Advance advance) {
        scaled = diagonal;
        begin(move);
        return end(move, solve(), advance);
    }

    /** Gathers the products of the gradient with each s. */
    abstract void begin(Move move);

    /** Forms the direction from the result of the recursion. */
    abstract double[] end(Move move, double[] ofS, Advance advance);

    /** Saves or restores all that lasts from one step to the next. */
    public void exchange(Archive archive) {
        size = archive.count("size", size);
        ofIdentity = archive.number("ofIdentity", ofIdentity);
        ofDiagonal = archive.number("ofDiagonal", ofDiagonal);
        merit = archive.number("merit", merit);
        taught = archive.flag("taught", taught);
        for (int i = 0; i < size; i++) {
            archive.vector("sy" + i, sy[i]);
        }
    }

    /** Scores the old diagonal by (s·D⁻¹s)(y·Dy), for unit vectors s and y. */
    void score(double misfit) {
        double gain = -StrictMath.log(misfit);
        if (taught && Double.isFinite(gain)) {
            merit = DECAY * merit + (1 - DECAY) * gain;
        }
        taught = true;
    }

    /** Moves the first row to the end, so that its memory is used again. */
    public static <T> void recycleOldest(T[] rows) {
        T oldest = rows[0];
        System.arraycopy(rows, 1, rows, 0, rows.length - 1);
        rows[rows.length - 1] = oldest;
    }
}

package io.conjugate.core.internal.bfgs;

import io.conjugate.core.internal.checkpoint.Archive;
import io.conjugate.core.kernel.Advance;
import io.conjugate.core.kernel.FloatKernels;
import io.conjugate.core.kernel.FloatKernels.Source;
import io.conjugate.core.kernel.Kernels;
import io.conjugate.core.kernel.Lesson;
import java.util.Arrays;

/**
 * Pairs as floats, for three passes a step. Every vector is scaled to length 1, and each of the diagonal's two sums to
 * a total of 1, so the range of a float never matters.
 */
final class FloatMatrix extends Matrix {
    /** Below this, the rounding of floats could account for s·y. */
    private static final double LEAST_COSINE = 1e-6;

    private final FloatKernels kernels;
    private final float[][] s;
    private final float[][] y;
    private final float[] diagonal;
    private final float[] b;

    /** ‖s‖/‖y‖ of each pair. */
    private final double[] ratios;

    private double totalOfA;
    private double totalOfB;

    /** From the first pass, if {@link #update} has made it for this step; else empty. */
    private double[] sums = {};

    FloatMatrix(Kernels doubles, int n, int capacity) {
        super(capacity);
        kernels = new FloatKernels(doubles, n);
        s = new float[capacity][];
        y = new float[capacity][];
        ratios = new double[capacity];
        b = kernels.newVector();
        diagonal = kernels.newVector();
        Arrays.fill(diagonal, 1);
    }

    @Override
    public void beginStep() {
        sums = new double[0];
    }

    @Override
    public void update(Move move, boolean keep) {
        if (!(move.cosine() > LEAST_COSINE)) {
            return;
        }
        if (size == capacity) {
            recycleOldest(s);
            recycleOldest(y);
            recycleOldest(sy);
            System.arraycopy(ratios, 1, ratios, 0, capacity - 1);
            size--;
        }
        int newest = size;
        allocate(newest);
        double ofA = move.ratio() / move.cosine();
        double ofB = 1 / (move.ratio() * move.cosine());
        totalOfA = DECAY * totalOfA + ofA;
        totalOfB = DECAY * totalOfB + ofB;
        size += keep ? 1 : 0;
        double[] found = kernels.learn(
                new Lesson(s[newest], y[newest], diagonal, b, (float) (ofA / totalOfA), (float) (ofB / totalOfB)),
                new Source(move.alpha() / move.sNorm(), move.d(), 0, move.d()),
                new Source(1 / move.yNorm(), move.g(), 1, move.gPrev()),
                gradient(move),
                s,
                keep ? size : 0);
        score(found[0] * found[1]);
        ofIdentity = move.ratio() * move.cosine();
        ofDiagonal = ofIdentity / found[2];
        if (keep) {
            ratios[newest] = move.ratio();
            for (int i = 0; i < size; i++) {
                sy[newest][newest - i] = found[FloatKernels.LESSON_SUMS + 2 * i + 1];
            }
            sums = found;
        }
    }

    @Override
    void begin(Move move) {
        if (sums.length == 0) {
            sums = kernels.begin(gradient(move), s, size);
        }
    }

    @Override
    public double sDotG(int i) {
        return sums[FloatKernels.LESSON_SUMS + 2 * i];
    }

    /** The factor of the initial matrix is left for the last pass, so here it is part of each weight. */
    @Override
    public double weight(int i) {
        return (scaled ? ofDiagonal : ofIdentity) / ratios[i];
    }

    @Override
    public double[] applyInitialMatrix(double[] a) {
        return kernels.middle(y, negated(a), scaled ? diagonal : null);
    }

    @Override
    double[] end(Move move, double[] ofS, Advance advance) {
        // The passes have used up the packed gradient.
        beginStep();
        return kernels.end(s, negated(ofS), -(scaled ? ofDiagonal : ofIdentity) * move.gNorm(), advance);
    }

    @Override
    public void exchange(Archive archive) {
        super.exchange(archive);
        totalOfA = archive.number("totalOfA", totalOfA);
        totalOfB = archive.number("totalOfB", totalOfB);
        archive.vector("ratios", ratios);
        archive.vector("diagonal", diagonal);
        archive.vector("b", b);
        for (int i = 0; i < size; i++) {
            allocate(i);
            archive.vector("s" + i, s[i]);
            archive.vector("y" + i, y[i]);
        }
    }

    private void allocate(int pair) {
        if (s[pair] == null) {
            s[pair] = kernels.newVector();
            y[pair] = kernels.newVector();
        }
    }

    private static double[] negated(double[] multiples) {
        double[] negated = new double[multiples.length];
        Arrays.setAll(negated, i -> -multiples[i]);
        return negated;
    }

    private static Source gradient(Move move) {
        return new Source(1 / move.gNorm(), move.g(), 0, move.g());
    }
}

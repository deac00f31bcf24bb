package io.conjugate.core.internal.bfgs;

import io.conjugate.core.internal.checkpoint.Archive;
import io.conjugate.core.kernel.Advance;
import io.conjugate.core.kernel.Kernels;
import io.conjugate.core.kernel.Terms;
import java.util.Arrays;
import java.util.List;

/** Pairs as doubles, for small n. */
final class DoubleMatrix extends Matrix {
    private static final double LEAST_COSINE = 1e-16;

    /** A sum below this has underflowed. */
    private static final double TINY = 1e-290;

    private final Kernels kernels;
    private final double[] a;
    private final double[] b;
    private final double[] diagonal;

    /** One more pair than are held, so that a step can be learned from and not kept. */
    private final double[][] s;

    private final double[][] y;

    /** It begins as the gradient and ends as minus the direction. */
    private final double[] q;

    DoubleMatrix(Kernels kernels, int n, int capacity) {
        super(capacity);
        this.kernels = kernels;
        s = new double[capacity + 1][];
        y = new double[capacity + 1][];
        a = new double[n];
        b = new double[n];
        diagonal = new double[n];
        q = new double[n];
    }

    @Override
    public void update(Move move, boolean keep) {
        if (!(move.cosine() > LEAST_COSINE)) {
            return;
        }
        allocate(size);
        double[] newS = s[size];
        double[] newY = y[size];
        double curvature = move.weight() * move.sy();
        double inverse = 1 / curvature;
        double sDs = 0;
        double yDy = 0;
        double yDyNew = 0;
        for (int i = 0; i < a.length; i++) {
            double si = move.alpha() * move.d()[i];
            double yi = move.weight() * (move.g()[i] - move.gPrev()[i]);
            newS[i] = si;
            newY[i] = yi;
            sDs += si * si / diagonal[i];
            yDy += yi * yi * diagonal[i];
            a[i] = DECAY * a[i] + inverse * si * si;
            b[i] = DECAY * b[i] + inverse * yi * yi;
            diagonal[i] = a[i] > TINY && b[i] > TINY ? Math.sqrt(a[i]) / Math.sqrt(b[i]) : move.ratio();
            yDyNew += yi * yi * diagonal[i];
        }
        double lengths = move.sNorm() * move.weight() * move.yNorm();
        score(sDs / lengths * (yDy / lengths));
        ofIdentity = move.ratio() * move.cosine();
        ofDiagonal = curvature / yDyNew;
        if (keep) {
            keepNewest(curvature);
        }
    }

    private void keepNewest(double curvature) {
        if (size == capacity) {
            recycleOldest(s);
            recycleOldest(y);
            recycleOldest(sy);
            size--;
        }
        int newest = size++;
        sy[newest][0] = curvature;
        for (int i = 0; i < newest; i++) {
            sy[newest][newest - i] = kernels.dot(s[i], y[newest]);
        }
    }

    @Override
    void begin(Move move) {
        System.arraycopy(move.g(), 0, q, 0, q.length);
    }

    @Override
    public double sDotG(int i) {
        return kernels.dot(s[i], q);
    }

    @Override
    public double weight(int i) {
        return 1;
    }

    @Override
    public double[] applyInitialMatrix(double[] ofY) {
        subtract(ofY, y);
        for (int i = 0; i < q.length; i++) {
            q[i] *= scaled ? ofDiagonal * diagonal[i] : ofIdentity;
        }
        double[] yDotR = new double[size];
        Arrays.setAll(yDotR, i -> kernels.dot(y[i], q));
        return yDotR;
    }

    @Override
    double[] end(Move move, double[] ofS, Advance advance) {
        subtract(ofS, s);
        return kernels.advance(advance, 0, List.of(new Terms(-1, q, 0, q)));
    }

    @Override
    public void exchange(Archive archive) {
        super.exchange(archive);
        archive.vector("a", a);
        archive.vector("b", b);
        archive.vector("diagonal", diagonal);
        for (int i = 0; i < size; i++) {
            allocate(i);
            archive.vector("s" + i, s[i]);
            archive.vector("y" + i, y[i]);
        }
    }

    private void subtract(double[] multiples, double[][] vectors) {
        for (int k = size - 1; k >= 0; k--) {
            kernels.combine(q, new Terms(1, q, -multiples[k], vectors[k]));
        }
    }

    private void allocate(int pair) {
        if (s[pair] == null) {
            s[pair] = new double[q.length];
            y[pair] = new double[q.length];
        }
    }
}

package io.conjugate.core.internal.solver;

import io.conjugate.api.Preconditioner;
import io.conjugate.core.internal.box.Box;
import io.conjugate.core.internal.box.Face;
import io.conjugate.core.internal.checkpoint.Archive;
import io.conjugate.core.kernel.Kernels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The vectors of a run, which are swapped and never copied. Three buffers hold points, so that one is always free of
 * both the current point and the best one.
 */
final class Workspace {
    static final int VECTORS = 6;

    final int n;
    final Kernels kernels;
    final Box box;

    /** Null unless some variable has a bound or a weight. */
    final @Nullable Face face;

    final double[] d;

    double[] x;
    double[] g;

    /** The gradient at the trial point during a search, and the previous gradient after it. */
    double[] otherG;

    /** The preconditioned g and previous g; without a preconditioner, the same arrays as those. */
    double[] h;

    double[] previousH;

    /** The best point really evaluated. */
    double[] best;

    private final double[] start;
    private final double[][] points;
    private final @Nullable Preconditioner preconditioner;

    Workspace(double[] start, Settings settings) {
        this.start = start;
        n = start.length;
        kernels = new Kernels(n, settings.simd(), settings.threads());
        preconditioner = settings.algorithm().preconditioner();
        points = new double[][] {start.clone(), new double[n], new double[n]};
        x = points[0];
        box = settings.box();
        face = box.hasEdges() ? new Face(box, n) : null;
        if (face != null) {
            Arrays.setAll(x, i -> box.clamp(i, start[i]));
        }
        best = x;
        d = new double[n];
        g = new double[n];
        otherG = new double[n];
        h = preconditioner == null ? g : new double[n];
        previousH = preconditioner == null ? otherG : new double[n];
    }

    boolean preconditioned() {
        return preconditioner != null;
    }

    /** An entry of the first point. */
    double start(int i) {
        return face == null ? start[i] : box.clamp(i, start[i]);
    }

    /** The two points that are not the current one. */
    double[][] sparePoints() {
        return Arrays.stream(points).filter(point -> point != x).toArray(double[][]::new);
    }

    double[] freePoint() {
        int k = 0;
        while (points[k] == x || points[k] == best) {
            k++;
        }
        return points[k];
    }

    /** Makes a point current, with the gradient in {@link #otherG}. */
    void moveTo(double[] point) {
        x = point;
        double[] previous = g;
        g = otherG;
        otherG = previous;
        double[] free = previousH;
        previousH = h;
        h = free;
        if (face != null) {
            face.swap();
        }
        precondition(g, h);
    }

    /** Applies the preconditioner, if there is one, within the free variables. */
    void precondition(double[] gradient, double[] result) {
        if (preconditioner != null) {
            preconditioner.apply(gradient, result);
            if (face != null) {
                face.mask(result, x, g);
            }
        }
    }

    /** The objective's own gradient at the current point, with the sign and any scale that the solver gave it. */
    double[] plainGradient() {
        return face == null ? g : face.plain();
    }

    void exchange(Archive archive) {
        boolean apart = archive.flag("bestIsElsewhere", best != x);
        if (archive.restoring()) {
            best = apart ? freePoint() : x;
        }
        archive.vector("x", x);
        archive.vector("best", best);
        archive.vector("d", d);
        archive.vector("g", g);
        archive.vector("previousG", otherG);
        if (preconditioned()) {
            archive.vector("h", h);
            archive.vector("previousH", previousH);
        }
        if (face != null) {
            archive.vector("plainG", face.plain());
        }
    }
}

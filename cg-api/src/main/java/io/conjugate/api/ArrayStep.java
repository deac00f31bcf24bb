package io.conjugate.api;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A step that sums each product when it is asked for. */
final class ArrayStep implements Step {
    private final Map<Vec, double[]> vectors = new EnumMap<>(Vec.class);
    private final int dimension;
    private final double alpha;
    private final double f;
    private final double fPrev;

    ArrayStep(double[] g, double[] gPrev, double[] d, double alpha, double f, double fPrev) {
        if (gPrev.length != g.length || d.length != g.length) {
            throw new BadInputException("g, gPrev and d must have one length, but have " + g.length + ", "
                    + gPrev.length + " and " + d.length);
        }
        this.dimension = g.length;
        this.alpha = alpha;
        this.f = f;
        this.fPrev = fPrev;
        vectors.put(Vec.G, g.clone());
        vectors.put(Vec.G_PREV, gPrev.clone());
        vectors.put(Vec.D, d.clone());
        vectors.put(
                Vec.Y,
                IntStream.range(0, dimension).mapToDouble(i -> g[i] - gPrev[i]).toArray());
        vectors.put(Vec.S, Arrays.stream(d).map(entry -> alpha * entry).toArray());
    }

    @Override
    public double dot(Vec a, Vec b) {
        double[] left = Objects.requireNonNull(vectors.get(a));
        double[] right = Objects.requireNonNull(vectors.get(b));
        double sum = 0;
        for (int i = 0; i < dimension; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    @Override
    public double alpha() {
        return alpha;
    }

    @Override
    public double f() {
        return f;
    }

    @Override
    public double fPrev() {
        return fPrev;
    }

    @Override
    public int iteration() {
        return 1;
    }

    @Override
    public int dimension() {
        return dimension;
    }
}

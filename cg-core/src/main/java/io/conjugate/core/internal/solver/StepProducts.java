package io.conjugate.core.internal.solver;

import io.conjugate.api.Step;
import io.conjugate.api.Vec;
import io.conjugate.core.internal.checkpoint.Archive;
import io.conjugate.core.kernel.Products;

/** A step as its rule sees it: a table of inner products. */
@SuppressWarnings("EnumOrdinal")
final class StepProducts implements Step {
    private static final int S = Vec.S.ordinal();
    private static final int SIDE = S + 1;

    private final double[] table = new double[SIDE * SIDE];
    private final Workspace work;
    private double alpha;
    private double f;
    private double fPrev;
    private int iteration;

    StepProducts(Workspace work) {
        this.work = work;
    }

    /**
     * Takes in the step along {@code heading} that led from one sample to the other, now the current point.
     *
     * @param restricted whether the vectors have since been restricted to other variables, so that the sums are stale
     */
    void update(Heading heading, double step, Sample from, Sample to, int number, boolean restricted) {
        alpha = step;
        f = to.value();
        fPrev = from.value();
        iteration = number;
        Products plain = restricted ? work.kernels.products(work.g, work.otherG, work.d) : to.products();
        Products products = work.preconditioned() ? preconditioned(plain) : plain;
        set(Vec.G_PREV, Vec.G_PREV, restricted ? work.kernels.dot(work.otherG, work.previousH) : heading.gg());
        set(Vec.G_PREV, Vec.D, restricted ? plain.gd() - plain.dy() : heading.slope());
        set(Vec.D, Vec.D, restricted && !work.preconditioned() ? work.kernels.dot(work.d, work.d) : heading.dd());
        set(Vec.G, Vec.G, products.gg());
        set(Vec.G, Vec.G_PREV, products.gGp());
        set(Vec.G, Vec.D, products.gd());
        set(Vec.G, Vec.Y, products.gy());
        set(Vec.G_PREV, Vec.Y, products.gpY());
        set(Vec.D, Vec.Y, products.dy());
        set(Vec.Y, Vec.Y, products.yy());
        for (int k = 0; k < SIDE; k++) {
            table[k * SIDE + S] = alpha * table[k * SIDE + Vec.D.ordinal()];
            table[S * SIDE + k] = table[k * SIDE + S];
        }
    }

    /** In the preconditioned variables a product of two gradients is uᵀPv, while g·d stays as it is. */
    private Products preconditioned(Products plain) {
        double[] sums = work.kernels.pairProducts(
                new double[][] {work.h}, new double[][] {work.previousH}, 1, work.g, work.otherG);
        return new Products(sums[0], sums[1], plain.gd(), sums[2], sums[3], plain.dy(), sums[2] - sums[3]);
    }

    private void set(Vec a, Vec b, double product) {
        table[a.ordinal() * SIDE + b.ordinal()] = product;
        table[b.ordinal() * SIDE + a.ordinal()] = product;
    }

    @Override
    public double dot(Vec a, Vec b) {
        return table[a.ordinal() * SIDE + b.ordinal()];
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
        return iteration;
    }

    @Override
    public int dimension() {
        return work.n;
    }

    void exchange(Archive archive) {
        archive.vector("products", table);
        alpha = archive.number("alpha", alpha);
        f = archive.number("f", f);
        fPrev = archive.number("fPrev", fPrev);
        iteration = archive.count("iteration", iteration);
    }
}

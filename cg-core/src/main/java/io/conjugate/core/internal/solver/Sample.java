package io.conjugate.core.internal.solver;

import io.conjugate.core.internal.checkpoint.Archive;
import io.conjugate.core.kernel.Products;

/**
 * What is known at a point. Value and products are those of the scaled objective that the solver minimises.
 *
 * @param gradient its sizes, in the caller's units
 * @param error how far an interpolated point may be off; {@link Uncertainty#NONE} for an evaluated one
 */
record Sample(double value, Sample.Size gradient, Products products, Sample.Uncertainty error) {
    /** Before the first evaluation. */
    static final Sample UNKNOWN = new Sample(
            Double.NaN,
            new Size(Double.NaN, Double.NaN, Double.NaN),
            new Products(0, 0, 0, 0, 0, 0, 0),
            Uncertainty.NONE);

    /**
     * How large a gradient is.
     *
     * @param free the norm over the free variables
     * @param projected the norm that is reported, in which no entry exceeds the distance to a bound
     * @param largest the largest entry of the latter; NaN if it was not found along the way
     */
    record Size(double free, double projected, double largest) {}

    /**
     * Bounds on the error of an interpolated point.
     *
     * @param value of the value
     * @param drift of the gradient, in multiples of the rounding error of an evaluated one
     */
    record Uncertainty(double value, double drift) {
        static final Uncertainty NONE = new Uncertainty(0, 0);
    }

    double gradientNorm() {
        return gradient.projected();
    }

    boolean estimated() {
        return error.drift() > 0;
    }

    boolean isFinite() {
        return Double.isFinite(value) && Double.isFinite(gradient.free());
    }

    /** Of the products, only g·g outlasts the step that led here. */
    Sample exchange(Archive archive) {
        return new Sample(
                archive.number("value", value),
                new Size(
                        archive.number("freeNorm", gradient.free()),
                        archive.number("projectedNorm", gradient.projected()),
                        archive.number("largestEntry", gradient.largest())),
                new Products(archive.number("gg", products.gg()), 0, 0, 0, 0, 0, 0),
                new Uncertainty(archive.number("valueError", error.value()), archive.number("drift", error.drift())));
    }
}

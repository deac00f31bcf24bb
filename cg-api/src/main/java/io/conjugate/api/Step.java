package io.conjugate.api;

/**
 * The step just taken, as inner products. It is valid only during the call that receives it. Under a
 * {@link Preconditioner} the products are those of the preconditioned variables, so a rule needs no change.
 */
public interface Step {
    /** An inner product, by look-up. Products with {@link Vec#Y} are summed from the differences and do not cancel. */
    double dot(Vec a, Vec b);

    /** The Euclidean length. */
    default double norm(Vec a) {
        return Math.sqrt(dot(a, a));
    }

    /** The multiple of {@link Vec#D} that the line search chose. */
    double alpha();

    /** The objective at the new point. */
    double f();

    /** The objective at the previous point. */
    double fPrev();

    /** How many steps have been taken, this one included: 1 at the first call. */
    int iteration();

    /** The number of variables. */
    int dimension();

    /**
     * A first step made from plain arrays, for testing a rule. The arrays are copied.
     *
     * @throws BadInputException if the arrays differ in length
     */
    static Step of(double[] g, double[] gPrev, double[] d, double alpha, double f, double fPrev) {
        return new ArrayStep(g, gPrev, d, alpha, f, fPrev);
    }
}

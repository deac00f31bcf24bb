package io.conjugate.api;

/** A smooth function to minimise. The solver calls it on the caller's thread, and passes on whatever it throws. */
@FunctionalInterface
public interface Objective {
    /**
     * Returns f(x), or NaN outside the domain of f. Both arrays belong to the solver: do not keep them.
     *
     * @param x the point, which must not be changed
     * @param gradient receives ∇f(x); it arrives holding old numbers, so assign every entry
     */
    double valueAndGradient(double[] x, double[] gradient);

    /** An objective whose value costs less without the gradient. */
    interface WithValue extends Objective {
        /** What {@link #valueAndGradient} would return. It counts as one value and no gradient. */
        double value(double[] x);
    }
}

package io.conjugate.api;

/** A fixed, symmetric, positive definite approximation P to the inverse of the Hessian. */
@FunctionalInterface
public interface Preconditioner {
    /** Assigns P·{@code gradient} to every entry of {@code result}. It must not change or keep {@code gradient}. */
    void apply(double[] gradient, double[] result);

    /**
     * Divides by the diagonal of the Hessian, or by an estimate of it. The array is copied.
     *
     * @throws BadInputException if an entry is not positive and finite
     */
    static Preconditioner diagonal(double[] hessianDiagonal) {
        double[] diagonal = hessianDiagonal.clone();
        for (int i = 0; i < diagonal.length; i++) {
            if (!(diagonal[i] > 0 && Double.isFinite(diagonal[i]))) {
                throw new BadInputException("a preconditioner's diagonal must be positive and finite, but index " + i
                        + " holds " + diagonal[i]);
            }
        }
        return (gradient, result) -> {
            if (gradient.length != diagonal.length) {
                throw new BadInputException("the preconditioner has " + diagonal.length + " entries and the start has "
                        + gradient.length + "; give one entry for each variable");
            }
            for (int i = 0; i < diagonal.length; i++) {
                result[i] = gradient[i] / diagonal[i];
            }
        };
    }
}

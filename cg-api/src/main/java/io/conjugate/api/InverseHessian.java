package io.conjugate.api;

/**
 * A limited-memory BFGS matrix whose initial matrix may be a learned diagonal. It keeps pairs of its own, at most
 * {@link History#capacity}, and rounds them to floats where n is large. The solver implements this interface; plugins
 * only call it.
 *
 * <p>The diagonal is √(Aᵢ/Bᵢ), with A and B fading sums of sᵢ²/(s·y) and yᵢ²/(s·y). A restart drops the pairs and
 * keeps the diagonal.
 */
public interface InverseHessian {
    /** How many pairs are held. */
    int size();

    /**
     * Learns the diagonal from the current step, taken as (s, weight·y), unless s·y is not clearly positive. Call it at
     * most once a step.
     *
     * @param keep whether to keep the step as the newest pair too, and drop the oldest if full
     */
    void update(double weight, boolean keep);

    /**
     * How much better than a multiple of the identity the diagonal has predicted each new step: a fading mean of
     * ln((s·s)(y·y) / ((s·D⁻¹s)(y·Dy))), which begins at 0.
     */
    double merit();

    /**
     * −H·g, which needs a pair. It is a direction like any other, which may be scaled, copied or added to: for this
     * step the solver lends H·g as one more pair after those of the {@link History}, with the result from the diagonal as
     * its s and that from the identity as its y.
     *
     * @param diagonal whether H begins from the diagonal, or else from the identity; either is scaled to the newest pair
     */
    Direction direction(boolean diagonal);
}

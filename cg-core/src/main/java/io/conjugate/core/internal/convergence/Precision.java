package io.conjugate.core.internal.convergence;

/**
 * How much of f may be left to gain.
 *
 * @param share of |f|
 * @param ofValueAlone whether the caller asks only for these digits of f, and nothing of x
 * @param forCovariance whether the Hessian itself is wanted, and so is to have all the digits that it can
 */
public record Precision(double share, boolean ofValueAlone, boolean forCovariance) {
    /** Ten digits are about what a long sum of doubles keeps. */
    static final double FULL = 1e-10;

    /** At a minimum of zero, f is this share of Σ Hᵢᵢ·xᵢ² once x has nine digits. */
    private static final double VANISHED = 1e-18;

    /** For so many digits of f, or with 0 for full precision. */
    public static Precision of(int digits, boolean forCovariance) {
        return new Precision(digits > 0 ? StrictMath.pow(10, -digits) : FULL, digits > 0, forCovariance);
    }

    /**
     * The gain that is negligible. A far start makes the fall as large as one likes, so at full precision it counts only
     * if the {@linkplain Scales#energy energy} bears it out and f itself is that small.
     */
    double negligible(double value, double fall, double energy) {
        double floor = ofValueAlone ? share * share * fall : VANISHED * Math.min(fall, energy);
        return Math.max(share * Math.abs(value), ofValueAlone || Math.abs(value) <= floor ? floor : 0);
    }
}

package io.conjugate.api;

/**
 * A search direction as coefficients, such as {@code Direction.of(-1, G).plus(beta, D)}. The solver forms the vector in
 * one pass. Immutable.
 */
public final class Direction {
    private static final double[] NONE = {};
    private static final Direction ZERO = new Direction(new double[Vec.values().length], NONE, NONE);

    private final double[] coefficients;
    private final double[] ofS;
    private final double[] ofY;

    private Direction(double[] coefficients, double[] ofS, double[] ofY) {
        this.coefficients = coefficients;
        this.ofS = ofS;
        this.ofY = ofY;
    }

    /** A multiple of one vector. */
    public static Direction of(double coefficient, Vec vector) {
        return ZERO.plus(coefficient, vector);
    }

    /** This direction with a multiple of a vector added. */
    @SuppressWarnings("EnumOrdinal")
    public Direction plus(double coefficient, Vec vector) {
        double[] sum = coefficients.clone();
        sum[vector.ordinal()] += coefficient;
        return new Direction(sum, ofS, ofY);
    }

    /**
     * This direction with Σ ofS[i]·sᵢ + ofY[i]·yᵢ as its part from the {@link History}. The arrays are copied.
     *
     * @throws IllegalArgumentException if the arrays differ in length
     */
    public Direction withPairs(double[] ofS, double[] ofY) {
        if (ofS.length != ofY.length) {
            throw new IllegalArgumentException("each pair needs two coefficients, but there are " + ofS.length
                    + " for s and " + ofY.length + " for y");
        }
        return new Direction(coefficients, ofS.clone(), ofY.clone());
    }

    /** The multiple of this vector that was added; 0 if none. */
    @SuppressWarnings("EnumOrdinal")
    public double coefficient(Vec vector) {
        return coefficients[vector.ordinal()];
    }

    /** How many pairs of the history take part, counted from the oldest. */
    public int pairs() {
        return ofS.length;
    }

    /** The multiple of sᵢ. */
    public double coefficientOfS(int i) {
        return ofS[i];
    }

    /** The multiple of yᵢ. */
    public double coefficientOfY(int i) {
        return ofY[i];
    }
}

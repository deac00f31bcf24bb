package io.conjugate.core.internal.convergence;

import java.util.Arrays;

/** The inverse of a measured Hessian, as the sum of the outer products of its conjugate directions. Immutable. */
public final class Covariance {
    private final int n;
    private final int[] free;
    private final double[][] directions;
    private final double factor;

    Covariance(int n, int[] free, double[][] directions, double factor) {
        this.n = n;
        this.free = free;
        this.directions = directions;
        this.factor = factor;
    }

    /** For an objective that the solver saw multiplied by this. */
    public Covariance unscaled(double scale) {
        return new Covariance(n, free, directions, factor * scale);
    }

    /** NaN for a variable that is held. */
    public double[][] matrix() {
        double[][] matrix = new double[n][n];
        Arrays.stream(matrix).forEach(row -> Arrays.fill(row, Double.NaN));
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j < free.length; j++) {
                matrix[free[i]][free[j]] = entry(i, j);
            }
        }
        return matrix;
    }

    /** NaN for a variable that is held. */
    public double[] standardErrors() {
        double[] errors = new double[n];
        Arrays.fill(errors, Double.NaN);
        for (int i = 0; i < free.length; i++) {
            errors[free[i]] = Math.sqrt(entry(i, i));
        }
        return errors;
    }

    private double entry(int i, int j) {
        double sum = 0;
        for (double[] direction : directions) {
            sum += direction[i] * direction[j];
        }
        return factor * sum;
    }
}

package io.conjugate.core.internal.convergence;

import java.util.function.IntToDoubleFunction;

/** Arithmetic on the short vectors of a {@link Subspace}. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] u, double[] v) {
        double sum = 0;
        for (int i = 0; i < u.length; i++) {
            sum += u[i] * v[i];
        }
        return sum;
    }

    /** A new vector, a·u + b·v. */
    static double[] sum(double a, double[] u, double b, double[] v) {
        double[] sum = new double[u.length];
        for (int i = 0; i < u.length; i++) {
            sum[i] = a * u[i] + b * v[i];
        }
        return sum;
    }

    static double[] times(double a, double[] u) {
        return sum(a, u, 0, u);
    }

    /** Adds b·v to u. */
    static void add(double[] u, double b, double[] v) {
        for (int i = 0; b != 0 && i < u.length; i++) {
            u[i] += b * v[i];
        }
    }

    static double square(double value) {
        return value * value;
    }

    /** A plain sum over 0 to count − 1. That of a stream is compensated, in a way that differs between versions of Java. */
    static double total(int count, IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }
}

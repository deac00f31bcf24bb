package io.conjugate.api;

/**
 * The two-loop recursion of L-BFGS (Nocedal 1980). It works on inner products, so it serves pairs (s, y) however they
 * are stored. Pair 0 is the oldest.
 */
public interface TwoLoop {
    /** How many pairs are held. */
    int size();

    /** sᵢ·g. */
    double sDotG(int i);

    /** sᵢ·yⱼ, for i ≤ j only. */
    double sDotY(int i, int j);

    /** The update takes pair i as (s, weight·y). */
    double weight(int i);

    /** What lies between the loops: forms r = H₀(g − Σ aⱼ·yⱼ) with the initial matrix H₀, and returns each yᵢ·r. */
    double[] applyInitialMatrix(double[] a);

    /** Runs the recursion, and returns the c for which −H·g = Σ cᵢ·sᵢ − r. */
    default double[] solve() {
        int m = size();
        double[] a = new double[m];
        for (int i = m - 1; i >= 0; i--) {
            double sq = sDotG(i);
            for (int j = i + 1; j < m; j++) {
                sq -= a[j] * sDotY(i, j);
            }
            a[i] = sq / sDotY(i, i);
        }
        double[] yDotR = applyInitialMatrix(a);
        double[] c = new double[m];
        for (int i = 0; i < m; i++) {
            double yr = yDotR[i];
            for (int j = 0; j < i; j++) {
                yr -= c[j] * sDotY(j, i);
            }
            c[i] = yr / sDotY(i, i) - a[i] / weight(i);
        }
        return c;
    }
}

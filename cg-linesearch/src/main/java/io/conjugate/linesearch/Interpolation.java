package io.conjugate.linesearch;

import io.conjugate.api.LinePoint;

/** Where models of φ through two points have their minimum. Each method returns NaN if its model has none. */
final class Interpolation {
    /** A change in value guides a model only if it is this many times the noise. */
    static final double DIGITS = 1e3;

    private Interpolation() {}

    /** By the cubic if the values can be trusted, and else by the slopes alone. The result may lie outside the two. */
    static double minimiser(LinePoint a, LinePoint b, double noise) {
        double bend = Math.abs((b.step() - a.step()) * (b.slope() - a.slope()));
        return bend > DIGITS * noise ? cubic(a, b) : secant(a, b);
    }

    /** The zero of the line through the slopes. */
    static double secant(LinePoint a, LinePoint b) {
        double curvature = (b.slope() - a.slope()) / (b.step() - a.step());
        LinePoint nearer = Math.abs(a.slope()) <= Math.abs(b.slope()) ? a : b;
        return curvature > 0 ? nearer.step() - nearer.slope() / curvature : Double.NaN;
    }

    /** The minimum of the parabola through a point with its slope and a second value. */
    static double quadratic(LinePoint a, double step, double value) {
        double width = step - a.step();
        double aboveTangent = value - a.value() - a.slope() * width;
        return aboveTangent > 0 ? a.step() - width * (a.slope() * width / (2 * aboveTangent)) : Double.NaN;
    }

    /**
     * A minimum between a descending point and one beyond it. Far past the minimum, φ is seldom close to a cubic, which
     * would then shrink the step by only a small factor at a time. So this first asks what power p fits
     * φ = tangent + c·αᵖ: a high power is solved as such, and a power near 1 is a kink where the two tangents meet.
     */
    static double between(LinePoint low, LinePoint high, double noise) {
        double width = high.step() - low.step();
        double aboveTangent = high.value() - low.value() - low.slope() * width;
        if (high.slope() > 0 && aboveTangent > DIGITS * noise) {
            double turn = high.slope() - low.slope();
            double power = width * turn / aboveTangent;
            if (power > 3) {
                return low.step() + width * StrictMath.pow(-low.slope() / turn, 1 / (power - 1));
            }
            if (power > 1 && power < 1.2) {
                return high.step() - aboveTangent / turn;
            }
        }
        return minimiser(low, high, noise);
    }

    /** The minimum of the Hermite cubic, measured from the flatter point and in a form that does not cancel. */
    private static double cubic(LinePoint a, LinePoint b) {
        if (Math.abs(b.slope()) < Math.abs(a.slope())) {
            return cubic(b, a);
        }
        // With t = 0 at a and 1 at b, the derivative is s + 2·p·t + 3·q·t², in units that cannot overflow when squared.
        double width = b.step() - a.step();
        double unit = Math.max(Math.abs(b.value() - a.value()), Math.abs(width * b.slope()));
        double rise = (b.value() - a.value()) / unit;
        double s = width * a.slope() / unit;
        double end = width * b.slope() / unit;
        double p = 3 * rise - 2 * s - end;
        double q = s + end - 2 * rise;
        double root = Math.sqrt(p * p - 3 * q * s);
        double t = p > 0 ? -s / (p + root) : (root - p) / (3 * q);
        return Double.isFinite(t) ? a.step() + t * width : Double.NaN;
    }
}

package io.conjugate.api;

/**
 * A statement about a point on a line, which anyone can check.
 *
 * @param kind the inequality
 * @param constant its constant c
 */
public record Condition(Kind kind, double constant) {
    /** The inequalities. Later releases may add to them. */
    public enum Kind {
        /** Armijo's: φ(α) ≤ φ(0) + c·α·φ′(0). */
        SUFFICIENT_DECREASE,
        /** φ′(α) ≤ (2c − 1)·φ′(0), which is sufficient decrease on a quadratic and needs no digits of f. */
        APPROXIMATE_DECREASE,
        /** Wolfe's: φ′(α) ≥ c·φ′(0). */
        CURVATURE,
        /** |φ′(α)| ≤ c·|φ′(0)|. */
        STRONG_CURVATURE,
        /** Goldstein's: φ(α) ≥ φ(0) + c·α·φ′(0). */
        SUFFICIENT_LENGTH
    }

    /** Whether the inequality holds at this point of the line that starts at {@code origin}; never at a NaN. */
    public boolean holds(LinePoint origin, LinePoint point) {
        double change = point.value() - origin.value();
        return switch (kind) {
            case SUFFICIENT_DECREASE -> change <= constant * point.step() * origin.slope();
            case APPROXIMATE_DECREASE -> point.slope() <= (2 * constant - 1) * origin.slope();
            case CURVATURE -> point.slope() >= constant * origin.slope();
            case STRONG_CURVATURE -> Math.abs(point.slope()) <= constant * Math.abs(origin.slope());
            case SUFFICIENT_LENGTH -> change >= constant * point.step() * origin.slope();
        };
    }
}

package io.conjugate.api;

/**
 * A point on a {@link Line}.
 *
 * @param step α
 * @param value φ(α), which may be NaN or infinite
 * @param slope φ′(α), which may be NaN or infinite
 */
public record LinePoint(double step, double value, double slope) {
    /** Whether both value and slope are finite. */
    public boolean isFinite() {
        return Double.isFinite(value) && Double.isFinite(slope);
    }
}

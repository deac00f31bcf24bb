package io.conjugate.api;

/**
 * The state after a step, or at the start. Immutable. The solver implements this interface; later releases may add to
 * it.
 */
public interface Iteration {
    /** The steps taken so far: 0 at the start. */
    int number();

    /** The objective. */
    double value();

    /** ‖g‖₂. */
    double gradientNorm();

    /** Whether value and gradient were {@linkplain Line#interpolate interpolated} rather than evaluated. */
    boolean estimated();

    /** The multiple of the direction that led here; 0 at the start, and where a stopping test found the point. */
    double alpha();

    /** The coefficient of the previous direction in the direction that led here; 0 at the start and on a restart. */
    double beta();

    /** g·d / ‖g‖² where this step began: −1 for steepest descent, near 0 for a poor direction, NaN at the start. */
    double descent();

    /** Whether this step went along −g in place of the method's direction. */
    boolean restarted();

    /** The values computed so far. */
    long functionEvaluations();

    /** The gradients computed so far. */
    long gradientEvaluations();
}

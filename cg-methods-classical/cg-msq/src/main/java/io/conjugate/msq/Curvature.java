package io.conjugate.msq;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G_PREV;

import io.conjugate.api.Step;

/** The denominator that the paper's rules share. */
final class Curvature {
    private Curvature() {}

    /** α·(gp·d)² / (2·(fp − f)), which equals d·y on a quadratic under an exact search. */
    static double fromValues(Step step) {
        double slope = step.dot(G_PREV, D);
        // Dividing first keeps the square of the slope from overflowing.
        return step.alpha() * slope / (2 * (step.fPrev() - step.f())) * slope;
    }
}

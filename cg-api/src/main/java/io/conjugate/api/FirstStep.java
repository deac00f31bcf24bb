package io.conjugate.api;

/** Chooses the step that a line search tries first. The solver replaces a result that is not positive and finite. */
@FunctionalInterface
public interface FirstStep {
    /**
     * The first trial along a new direction d.
     *
     * @param last the step just taken
     * @param slope g·d, which is negative
     * @param length ‖d‖₂
     */
    double next(Step last, double slope, double length);

    /** The first trial along −g where no earlier step can guide it. By default it moves a distance of 1. */
    default double initial(Origin origin) {
        return 1 / origin.gradientNorm();
    }

    /** What is known at the point where a run starts, or starts afresh. The solver implements it. */
    interface Origin {
        /** The objective. */
        double value();

        /** ‖g‖₂. */
        double gradientNorm();

        /** ‖g‖∞. */
        double largestGradientEntry();

        /** ‖x‖∞. */
        double largestCoordinate();
    }
}

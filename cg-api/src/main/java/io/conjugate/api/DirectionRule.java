package io.conjugate.api;

/** A method whose next direction is any combination of the last step's vectors, such as a three-term method. */
@FunctionalInterface
public non-sealed interface DirectionRule extends Method {
    /** The next direction. The solver treats a coefficient that is not finite as an uphill direction. */
    Direction direction(Step step);
}

package io.conjugate.api;

import java.util.OptionalDouble;

/**
 * A test function, which takes its size from the length of x. Implement {@link Objective.WithValue} too if the value
 * alone is cheaper. Use {@link StrictMath}, so that results are the same on every machine.
 */
public interface Problem extends Objective {
    /** The sizes at which it is defined. */
    Sizes sizes();

    /** The usual start: numbers that repeat to length n, such as {@code "-1.2 1"}, or a formula in i and n. */
    String standardStart();

    /** The least value at this size, if it is known. */
    default OptionalDouble minimum(int n) {
        return OptionalDouble.empty();
    }
}

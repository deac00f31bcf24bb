package io.conjugate.core.internal.differences;

import io.conjugate.api.Objective;
import io.conjugate.core.internal.box.Box;
import io.conjugate.core.internal.box.PerVariable;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A gradient from values alone. The solver knows this class, so that it can count and limit every call, and keep them
 * within the bounds.
 *
 * @param steps the caller's; null to choose them
 */
public record Differences(
        ToDoubleFunction<double[]> function, @Nullable PerVariable steps) implements Objective.WithValue {
    /** The error of truncation, relative to the terms of the gradient: the square of a step that has grown to clear the noise. */
    public static final double BIAS = 1e-7;

    @Override
    public double value(double[] x) {
        return function.applyAsDouble(x);
    }

    /** Calls the function on x itself, which it moves and puts back. */
    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        return forRun(function, Box.NONE).valueAndGradient(x, gradient);
    }

    /** The objective of one run, which calls the function through {@code counted} and learns its steps as it goes. */
    public Stepper forRun(ToDoubleFunction<double[]> counted, Box box) {
        return new Stepper(counted, box, steps);
    }
}

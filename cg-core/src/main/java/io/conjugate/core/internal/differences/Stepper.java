package io.conjugate.core.internal.differences;

import io.conjugate.api.Objective;
import io.conjugate.core.internal.box.Box;
import io.conjugate.core.internal.box.PerVariable;
import io.conjugate.core.internal.checkpoint.Archive;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Central differences whose steps suit the function. A step is a share of |xᵢ|, which is larger if values are noisy, and then
 * grows until the change in f stands clear of the noise. Not thread-safe.
 */
public final class Stepper implements Objective.WithValue {
    /** The cube root of the machine epsilon, which balances truncation against the rounding of doubles. */
    static final double USUAL_STEP = 6e-6;

    private static final double LEAST_NOISE = Math.ulp(1.0);

    /** More than this at the start is taken for a value that happens to be near zero. */
    private static final double MOST_NOISE = 1e-6;

    /** The multiple of the noise by which a step must change f. */
    private static final double CLEAR = 100;

    private static final double GROWTH = 8;

    /** A variable that changes nothing within this multiple of its size, or of 1, has a derivative of 0. */
    private static final double REACH = 100;

    /** How often a step shrinks in search of finite values. */
    private static final int RETREATS = 8;

    private final ToDoubleFunction<double[]> function;
    private final Box box;
    private final @Nullable PerVariable given;
    private double relativeNoise = Double.NaN;

    /** For each variable, the step that last cleared the noise. */
    private double[] shortest = {};

    Stepper(ToDoubleFunction<double[]> function, Box box, @Nullable PerVariable given) {
        this.function = function;
        this.box = box;
        this.given = given;
    }

    @Override
    public double value(double[] x) {
        return function.applyAsDouble(x);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        if (given != null) {
            given.requireSize(x.length, "steps");
        }
        double value = value(x);
        if (!Double.isFinite(value)) {
            return value;
        }
        Axes axes = new Axes(function, box, x, value);
        if (given == null && Double.isNaN(relativeNoise)) {
            double share = value == 0 ? 0 : axes.noise(false) / Math.abs(value);
            relativeNoise = Math.max(LEAST_NOISE, Math.min(MOST_NOISE, share));
            shortest = new double[x.length];
        }
        for (int i = 0; i < x.length; i++) {
            if (box.lower().get(i) == box.upper().get(i)) {
                gradient[i] = 0;
            } else {
                gradient[i] = given == null
                        ? derivative(axes, i, value)
                        : axes.derivative(i, given.get(i)).slope();
            }
        }
        return value;
    }

    private double derivative(Axes axes, int i, double value) {
        double step = Math.max(Math.max(USUAL_STEP, Math.sqrt(relativeNoise)) * axes.size(i), shortest[i]);
        Axes.Estimate estimate = axes.derivative(i, step);
        for (int k = 0; k < RETREATS && Double.isNaN(estimate.slope()); k++) {
            step /= GROWTH;
            estimate = axes.derivative(i, step);
        }
        double longest = REACH * Math.max(1, axes.size(i));
        while (estimate.change() < wantedChange(estimate, value) && GROWTH * step <= longest) {
            Axes.Estimate wider = axes.derivative(i, GROWTH * step);
            if (Double.isNaN(wider.slope())) {
                break;
            }
            step *= GROWTH;
            estimate = wider;
        }
        // Near a minimum the change falls with the square of the step. The margin spares the next gradient a retry.
        double share = 2 * Math.sqrt(wantedChange(estimate, value) / estimate.change());
        shortest[i] = share < 2 ? step * share : value == 0 ? 0 : step;
        return estimate.slope();
    }

    private double wantedChange(Axes.Estimate estimate, double value) {
        return CLEAR * Math.max(relativeNoise * Math.abs(value), estimate.grain());
    }

    /** Saves or restores the steps that it has learned. */
    public void exchange(Archive archive) {
        relativeNoise = archive.number("relativeNoise", relativeNoise);
        archive.vector("shortest", shortest);
    }
}

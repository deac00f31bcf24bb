package org.example.denoise;

import static org.example.denoise.Picture.CHANNELS;

import io.conjugate.api.Objective;

/**
 * ½‖x − noisy‖² + strength·Σ √(ε² + |∇x|²), summed over pixels. The second term charges for each change of colour by its
 * size and not by its square, so it flattens noise and keeps edges.
 */
record TotalVariation(Picture noisy, double strength) implements Objective {
    /** The ε that makes the objective smooth. */
    private static final double SMOOTHING = 0.01;

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        double value = 0;
        for (int i = 0; i < x.length; i++) {
            gradient[i] = x[i] - noisy.colours()[i];
            value += gradient[i] * gradient[i] / 2;
        }
        int rowLength = CHANNELS * noisy.width();
        for (int row = 0; row < noisy.height(); row++) {
            // A pixel on the border is its own neighbour.
            int down = row + 1 < noisy.height() ? rowLength : 0;
            for (int at = 0; at < rowLength; at += CHANNELS) {
                value += variation(x, gradient, row * rowLength + at, at + CHANNELS < rowLength ? CHANNELS : 0, down);
            }
        }
        return value;
    }

    private double variation(double[] x, double[] gradient, int pixel, int right, int down) {
        double square = SMOOTHING * SMOOTHING;
        for (int i = pixel; i < pixel + CHANNELS; i++) {
            double across = x[i + right] - x[i];
            double along = x[i + down] - x[i];
            square += across * across + along * along;
        }
        double size = Math.sqrt(square);
        double weight = strength / size;
        for (int i = pixel; i < pixel + CHANNELS; i++) {
            double across = weight * (x[i + right] - x[i]);
            double along = weight * (x[i + down] - x[i]);
            gradient[i + right] += across;
            gradient[i + down] += along;
            gradient[i] -= across + along;
        }
        return strength * size;
    }
}

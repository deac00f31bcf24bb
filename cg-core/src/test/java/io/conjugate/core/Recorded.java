package io.conjugate.core;

import io.conjugate.api.Objective;

/** An objective that counts its calls and keeps the lowest value that it gave. */
final class Recorded implements Objective.WithValue {
    long values;
    long gradients;
    double lowest = Double.POSITIVE_INFINITY;
    private final Objective objective;

    Recorded(Objective objective) {
        this.objective = objective;
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        gradients++;
        return note(objective.valueAndGradient(x, gradient));
    }

    @Override
    public double value(double[] x) {
        return note(Objectives.valueOf(objective, x));
    }

    private double note(double value) {
        values++;
        lowest = value < lowest ? value : lowest;
        return value;
    }
}

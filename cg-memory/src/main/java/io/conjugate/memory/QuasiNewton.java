package io.conjugate.memory;

import static io.conjugate.api.Vec.D;
import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;
import static io.conjugate.api.Vec.Y;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Direction;
import io.conjugate.api.DirectionRule;
import io.conjugate.api.History;
import io.conjugate.api.Resumable;
import io.conjugate.api.Step;
import io.conjugate.api.TwoLoop;
import java.util.function.ToDoubleFunction;

/** The L-BFGS direction for one run, from the products of a {@link History} and a multiple of the identity. */
class QuasiNewton implements DirectionRule, TwoLoop, Resumable {
    private static final int MOST_PAIRS = 1000;

    private final History history;
    private final ToDoubleFunction<Step> weighting;

    /** The update takes pair i as (s, weights[i]·y). */
    private final double[] weights;

    private double gamma;
    private double[] ofY = {};

    QuasiNewton(History history, ToDoubleFunction<Step> weighting) {
        this.history = history;
        this.weighting = weighting;
        this.weights = new double[history.capacity()];
    }

    /** Keeps the step if its curvature is positive, as the update needs, and returns −H·g. */
    @Override
    public Direction direction(Step step) {
        if (step.dot(D, Y) > Math.ulp(step.dot(G_PREV, D))) {
            remember(step);
        }
        int m = history.size();
        if (m == 0) {
            return withoutCurvature(step);
        }
        gamma = history.sDotY(m - 1, m - 1) / history.yDotY(m - 1, m - 1) / weights[m - 1];
        double[] ofS = solve();
        return Direction.of(-gamma, G).withPairs(ofS, ofY);
    }

    @Override
    public int size() {
        return history.size();
    }

    @Override
    public double sDotG(int i) {
        return history.sDotG(i);
    }

    @Override
    public double sDotY(int i, int j) {
        return history.sDotY(i, j);
    }

    @Override
    public double weight(int i) {
        return weights[i];
    }

    @Override
    public double[] applyInitialMatrix(double[] a) {
        ofY = new double[a.length];
        double[] yDotR = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            double yq = history.yDotG(i);
            for (int j = 0; j < a.length; j++) {
                yq -= a[j] * history.yDotY(i, j);
            }
            yDotR[i] = gamma * yq;
            ofY[i] = gamma * a[i];
        }
        return yDotR;
    }

    @Override
    public double[] save() {
        return weights.clone();
    }

    @Override
    public void restore(double[] saved) {
        System.arraycopy(saved, 0, weights, 0, weights.length);
    }

    /** Where no curvature is known yet, −g for twice the gain of the last step. */
    static Direction withoutCurvature(Step step) {
        return Direction.of(-2 * step.alpha() * Math.abs(step.dot(G_PREV, D)) / step.dot(G, G), G);
    }

    static void checkMemory(int memory) {
        if (memory < 1 || memory > MOST_PAIRS) {
            throw new BadInputException("memory must be from 1 to " + MOST_PAIRS + " pairs, but is " + memory);
        }
    }

    private void remember(Step step) {
        if (history.size() == weights.length) {
            System.arraycopy(weights, 1, weights, 0, weights.length - 1);
        }
        history.remember();
        weights[history.size() - 1] = weighting.applyAsDouble(step);
    }
}

package io.conjugate.core.internal.solver;

import io.conjugate.core.internal.convergence.Site;
import io.conjugate.core.internal.differences.Differences;

/** A run's current point, lent out for examination with the vectors that the method can spare. */
final class RunSite implements Site {
    private final State state;
    private final Workspace work;
    private final double[][] borrowed;

    RunSite(State state) {
        this.state = state;
        work = state.work;
        state.sampler.settleFor(state.current);
        borrowed = new double[][] {work.otherG, work.d, work.sparePoints()[1]};
    }

    @Override
    public double[] x() {
        return work.x;
    }

    @Override
    public double value() {
        return state.current.value();
    }

    @Override
    public double[] gradient() {
        return work.g;
    }

    @Override
    public double start(int i) {
        return work.start(i);
    }

    @Override
    public double fall() {
        return Math.max(0, state.firstValue * state.sampler.scale() - value());
    }

    @Override
    public double edge(int i, double sign) {
        return work.face == null ? Math.copySign(Double.POSITIVE_INFINITY, sign) : work.box.edge(i, work.x[i], sign);
    }

    @Override
    public double multiplier(int i, double sign) {
        return work.face == null ? 0 : state.sampler.scale() * work.face.multiplier(i, work.x[i], sign);
    }

    @Override
    public double noise() {
        return state.noise.measuredAt(value());
    }

    @Override
    public double bias() {
        return state.objective instanceof Differences ? Differences.BIAS : 0;
    }

    @Override
    public double[] trial() {
        return work.freePoint();
    }

    @Override
    public double[][] borrow() {
        state.warm = false;
        return borrowed;
    }

    @Override
    public double evaluate(double[] point, double[] gradient, boolean keep) {
        Sample sample = keep ? state.sampler.sample(point, gradient) : state.sampler.probe(point, gradient);
        return sample.isFinite() ? sample.value() : Double.NaN;
    }

    @Override
    public double valueAt(double[] point) {
        return state.sampler.hasCheapValue() ? state.sampler.probeValue(point) : evaluate(point, borrow()[0], false);
    }
}

package io.conjugate.core.internal.solver;

import io.conjugate.api.Vec;
import io.conjugate.core.kernel.Kernels;
import io.conjugate.formula.rule.StopFormula;

/**
 * The current point of a run as a typed stopping test sees it, in the caller's units.
 *
 * @param afterStep whether the last step led to it
 */
record StopPoint(State state, boolean afterStep) implements StopFormula.Point {
    @Override
    public double dot(Vec a, Vec b) {
        if (a == Vec.G && b == Vec.G) {
            return norm(a) * norm(a);
        }
        return afterStep ? state.lastStep.dot(a, b) / scale(a) / scale(b) : Double.NaN;
    }

    @Override
    public double norm(Vec a) {
        if (a == Vec.G) {
            return state.current.gradientNorm();
        }
        return afterStep ? state.lastStep.norm(a) / scale(a) : Double.NaN;
    }

    /** Every vector but the move grows with the solver's scaling of f. */
    private double scale(Vec vector) {
        return vector == Vec.S ? 1 : state.sampler.scale();
    }

    @Override
    public double alpha() {
        return afterStep ? state.lastStep.alpha() * state.sampler.scale() : Double.NaN;
    }

    @Override
    public double f() {
        return state.sampler.callersValue(state.current.value());
    }

    @Override
    public double fPrev() {
        return afterStep ? state.sampler.callersValue(state.lastStep.fPrev()) : Double.NaN;
    }

    @Override
    public int iteration() {
        return state.iterations;
    }

    @Override
    public int dimension() {
        return state.work.n;
    }

    @Override
    public double largestGradientEntry() {
        return Tolerances.largestEntry(state.current, state.work.g, state.sampler);
    }

    @Override
    public double size() {
        return Kernels.norm(state.work.x, state.work.kernels.dot(state.work.x, state.work.x));
    }

    @Override
    public double firstValue() {
        return state.sampler.sign() * state.firstValue;
    }

    @Override
    public double firstNorm() {
        return state.firstNorm;
    }
}

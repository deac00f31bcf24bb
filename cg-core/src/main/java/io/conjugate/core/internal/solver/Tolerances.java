package io.conjugate.core.internal.solver;

import io.conjugate.core.kernel.Kernels;
import java.util.Optional;

/** The tests of the gradient's size and of the value. They need no memory, so a search may ask them about a trial. */
record Tolerances(Settings.Goal goal, State state) implements StoppingTest {
    @Override
    public Verdict check() {
        return testMet(state.current, state.work.g)
                .<Verdict>map(Ending::converged)
                .orElse(Verdict.GO_ON);
    }

    /** The test that this point meets, in words. */
    Optional<String> testMet(Sample sample, double[] gradient) {
        double norm = sample.gradientNorm();
        Optional<String> small = normMet(norm);
        if (small.isPresent()) {
            return small;
        }
        // The largest entry is at least the norm over the root of n, which spares most passes.
        if (norm <= 2 * goal.largestEntry() * Math.sqrt(gradient.length)
                && largestEntry(sample, gradient, state.sampler) <= goal.largestEntry()) {
            return Optional.of("the largest entry of the gradient is within the tolerance");
        }
        return state.sampler.reaches(sample.value(), goal.target())
                ? Optional.of("the value has reached the target")
                : Optional.empty();
    }

    static double largestEntry(Sample sample, double[] gradient, Sampler sampler) {
        double known = sample.gradient().largest();
        return Double.isNaN(known) ? Kernels.largest(gradient) / sampler.scale() : known;
    }

    /** The test that a gradient of this norm meets, in words. */
    Optional<String> normMet(double norm) {
        if (norm <= goal.tolerance() || (norm == 0 && goal.hasTolerance())) {
            return Optional.of(norm == 0 ? "the gradient is zero" : "the norm of the gradient is within the tolerance");
        }
        return norm <= goal.relativeTolerance() * state.firstNorm
                ? Optional.of("the gradient has shrunk by the relative tolerance")
                : Optional.empty();
    }
}

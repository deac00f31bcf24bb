package org.example.paper;

import io.conjugate.api.Plugin;
import io.conjugate.api.Problem;
import io.conjugate.api.Sizes;
import java.util.OptionalDouble;

/** A chain of springs that soften as they stretch, fixed at one end. It is at rest where xᵢ = i. */
@Plugin(id = "soft-chain", title = "Chain of softening springs")
public final class SoftChain implements Problem {
    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        double energy = 0;
        for (int i = 0; i < x.length; i++) {
            double stretch = x[i] - (i == 0 ? 0 : x[i - 1]) - 1;
            double root = Math.sqrt(1 + stretch * stretch);
            // This is root − 1, without the cancellation near rest.
            energy += stretch * stretch / (root + 1);
            gradient[i] = stretch / root;
            if (i > 0) {
                gradient[i - 1] -= gradient[i];
            }
        }
        return energy;
    }

    @Override
    public Sizes sizes() {
        return Sizes.atLeast(1);
    }

    @Override
    public String standardStart() {
        return "0";
    }

    @Override
    public OptionalDouble minimum(int n) {
        return OptionalDouble.of(0);
    }
}

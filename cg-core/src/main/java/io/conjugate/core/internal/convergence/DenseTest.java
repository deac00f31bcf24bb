package io.conjugate.core.internal.convergence;

import io.conjugate.core.internal.convergence.Finding.Kind;
import io.conjugate.core.internal.convergence.Subspace.Point;
import java.util.List;

/** Measures the whole Hessian, and takes Newton steps until they are negligible or show that the point is no minimum. */
final class DenseTest {
    /** After so many measurements that each led lower, the method has its turn again. */
    private static final int MEASUREMENTS = 4;

    /** Within the probes each Newton step gains at least two digits of f. */
    private static final int LAST_STEPS = 5;

    private DenseTest() {}

    static Finding run(Subspace space) {
        Point here = space.origin();
        double leastBend = 0;
        for (int count = 1; ; count++) {
            Hessian hessian = Hessian.measure(space, here, leastBend);
            if (count == 1 && space.widened().m > space.m) {
                return run(space.widened());
            }
            if (!space.exam.explains(hessian.misfit(), space.negligible(here))) {
                // The values do not follow the gradient. The method is left to say so, unless it has no slope to try.
                return Vectors.dot(here.gradient(), here.gradient()) == 0
                        ? space.lowerOrUndecided(hessian)
                        : space.undecided(hessian);
            }
            double gain = hessian.gain(here);
            if (hessian.isDefinite() && gain <= hessian.enclosed()) {
                return positive(space, hessian, here);
            }
            Point before = here;
            Profile descent = space.hasLeft(here) ? Profile.at(here) : new Descent(space, hessian).from(here);
            here = descent.end();
            if (descent.runsOff()) {
                return space.runsOff(before, here);
            }
            if (count == MEASUREMENTS || needsNewScales(space, hessian, before, here)) {
                return space.lowerOrUndecided(hessian);
            }
            List<double[]> kinks = hessian.others.stream()
                    .filter(Secant::kink)
                    .map(Secant::step)
                    .toList();
            if (here.value() < before.value() - space.negligible(here)) {
                leastBend = 0;
            } else if (space.hasShedTerms(here)) {
                return space.lowerOrUndecided(hessian);
            } else if (!kinks.isEmpty()) {
                return space.finding(Kind.KINK, here, kinks);
            } else if (gain > hessian.enclosed() && leastBend < gain / Vectors.square(Secant.DOUBTFUL)) {
                // Noise in the gradient keeps the step from shrinking, so the probes must grow around it.
                leastBend = hessian.gain(here) / Vectors.square(Vectors.square(Secant.DOUBTFUL));
            } else {
                return new FlatDirections(space, hessian, here).examine();
            }
        }
    }

    /** One more measurement is made beyond the scales, if Newton's method is closing in on a minimum at zero. */
    private static boolean needsNewScales(Subspace space, Hessian hessian, Point before, Point here) {
        boolean closingIn = hessian.isDefinite() && hessian.gain(here) <= hessian.enclosed();
        return space.hasLeft(here) && (space.hasLeft(before) || !closingIn);
    }

    private static Finding positive(Subspace space, Hessian hessian, Point from) {
        Point end = new Bfgs(space, hessian.positive).descend(from, space.negligibleInValue(from), LAST_STEPS);
        Covariance covariance = new Covariance(
                space.exam.site.x().length, space.variables, hessian.positive.toArray(double[][]::new), 1);
        return new Finding(Kind.POSITIVE, space.unlessOrigin(end), List.of(), covariance);
    }
}

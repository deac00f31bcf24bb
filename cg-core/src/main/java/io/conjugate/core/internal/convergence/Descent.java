package io.conjugate.core.internal.convergence;

import static io.conjugate.core.internal.convergence.Vectors.*;

import io.conjugate.core.internal.convergence.Subspace.Point;
import java.util.ArrayList;
import java.util.List;

/** Goes as low as a measured Hessian leads, from a point that it does not show to be a minimum. */
record Descent(Subspace space, Hessian hessian) {
    /** A Newton step of more scales than this is no correction, but the way along a valley. */
    private static final double LONG_STEP = 1e-3;

    /** Where it ends, and whether that is because f falls without end. */
    Profile from(Point start) {
        List<double[]> all = new ArrayList<>(hessian.positive);
        hessian.others.forEach(each -> all.add(space.unit(each, start)));
        // BFGS needs about m steps to learn a Hessian, and then gains a digit in a few more even at a singular minimum.
        int steps = 100 + 2 * space.m;
        if (hessian.others.stream().anyMatch(Secant::kink)) {
            // On the kink itself no gradient need point downhill, so begin a little way off.
            Point beside = space.at(start, 1, space.mixture(hessian.others));
            new Bfgs(space, all).descend(Double.isNaN(beside.value()) ? start : beside, 0, steps);
            return Profile.at(space.lowest());
        }
        List<double[]> firm =
                hessian.positive.stream().filter(d -> !isLong(d, start)).toList();
        Point floor = new Bfgs(space, firm).descend(start, space.rounding(start), steps);
        double[] step = new double[space.m];
        all.stream().filter(d -> isLong(d, floor)).forEach(d -> add(step, -dot(d, floor.gradient()), d));
        double[] stride = times(Math.min(1, Profile.AWAY / space.length(step, floor)), step);
        Profile valley = Profile.along(space, floor, stride, firm, hessian.isDefinite());
        if (valley.runsOff()) {
            return valley;
        }
        Point low = valley.end().value() < floor.value() - space.rounding(floor) ? valley.end() : floor;
        Point end = new Bfgs(space, all).descend(low, space.negligible(low), steps);
        // Along a flat direction, noise in the slope would carry the point away from where it was measured.
        return Profile.at(hessian.isDefinite() || end.value() < low.value() - space.negligible(end) ? end : low);
    }

    private boolean isLong(double[] unit, Point at) {
        return space.slope(unit, at) * space.length(unit, at) > LONG_STEP;
    }
}

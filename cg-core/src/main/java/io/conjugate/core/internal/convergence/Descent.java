package io.conjugate.core.internal.convergence;

import static io.conjugate.core.internal.convergence.Vectors.*;

import io.conjugate.core.internal.convergence.Subspace.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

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
        Profile valley =
                valley(floor, all).map(first -> follow(floor, first, firm)).orElse(Profile.at(floor));
        if (valley.runsOff()) {
            return valley;
        }
        Point low = valley.end().value() < floor.value() - space.rounding(floor) ? valley.end() : floor;
        Point end = new Bfgs(space, all).descend(low, space.negligible(low), steps);
        return Profile.at(hessian.isDefinite() || end.value() < low.value() - space.negligible(end) ? end : low);
    }

    private boolean isLong(double[] unit, Point at) {
        return space.slope(unit, at) * space.length(unit, at) > LONG_STEP;
    }

    /** The first stride along negative curvature, or else along the long part of the Newton step. */
    private Optional<double[]> valley(Point at, List<double[]> all) {
        double[] step = new double[space.m];
        all.stream().filter(d -> isLong(d, at)).forEach(d -> add(step, -dot(d, at.gradient()), d));
        double length = space.length(step, at);
        return hessian.others.stream()
                .filter(Secant::isNegative)
                .map(each -> times(dot(each.step(), at.gradient()) > 0 ? -1 : 1, each.step()))
                .findFirst()
                .or(() -> length > 0 ? Optional.of(times(Math.min(1, Profile.AWAY / length), step)) : Optional.empty());
    }

    private Profile follow(Point from, double[] first, List<double[]> firm) {
        if (firm.isEmpty()) {
            // If all variables run off, as on separable data, the way that they have come is the surer guide.
            double[] onward = new double[space.m];
            Arrays.setAll(onward, k -> Profile.AWAY * space.way(k, from));
            Profile ray = Profile.along(space, from, onward, firm, false);
            if (ray.runsOff()) {
                return ray;
            }
        }
        Profile profile = Profile.along(space, from, first, firm, hessian.isDefinite());
        // Beside steep walls, the sign of a valley's slope is easily lost.
        return profile.distance() > 0 ? profile : Profile.along(space, from, times(-1, first), firm, false);
    }
}

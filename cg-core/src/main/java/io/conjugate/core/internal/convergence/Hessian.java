package io.conjugate.core.internal.convergence;

import static io.conjugate.core.internal.convergence.Vectors.*;

import io.conjugate.core.internal.convergence.Subspace.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Hessian at a point, measured along conjugate directions (Hestenes's conjugate Gram–Schmidt process). Each axis is
 * made conjugate to the directions before it, and is then probed. So a weak curvature is measured by itself, at a length
 * that suits it, and is never the small difference of large entries.
 */
final class Hessian {
    /** Directions of positive curvature, conjugate and scaled so that d·H·d = 1. */
    final List<double[]> positive = new ArrayList<>();

    /** The probes of the other directions. */
    final List<Secant> others = new ArrayList<>();

    /** H·d for each positive direction. */
    private final List<double[]> products = new ArrayList<>();

    /** The probes that were made from one side only. */
    private final List<Secant> oneSided = new ArrayList<>();

    private final Subspace space;
    private final Point at;
    private double weakestBend = Double.POSITIVE_INFINITY;
    private double allBends;
    private double misfit;

    /**
     * Measures the Hessian. Firm directions get one probe each and one more for all, unless that one disagrees.
     *
     * @param leastBend by which each probe must bend f to count
     */
    static Hessian measure(Subspace space, Point at, double leastBend) {
        Hessian hessian = new Hessian(space, at, leastBend, space.exam.precision.forCovariance());
        return hessian.oneSidedProbesAgree() ? hessian : new Hessian(space, at, leastBend, true);
    }

    private Hessian(Subspace space, Point at, double leastBend, boolean bothSides) {
        this.space = space;
        this.at = at;
        // The variables that have grown come last, so that a valley's direction belongs to the one that leads it.
        for (int k : IntStream.range(0, space.m)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> Math.min(1, Math.abs(at.x()[k] / space.way(k, at)))))
                .toList()) {
            double[] direction = new double[space.m];
            direction[k] = 1;
            direction = conjugate(direction);
            if (bothSides || !addFromOneSide(direction, leastBend)) {
                addFromBothSides(direction, leastBend);
            }
        }
        others.replaceAll(each -> each.along(conjugate(each.step()), each.change(), each.bend()));
    }

    private double[] conjugate(double[] direction) {
        double[] result = direction.clone();
        for (int j = 0; j < positive.size(); j++) {
            add(result, -dot(products.get(j), result), positive.get(j));
        }
        return result;
    }

    private boolean addFromOneSide(double[] direction, double leastBend) {
        Secant probe = Secant.oneSided(space, at, times(Scales.LENGTH / space.length(direction, at), direction));
        Secant apart = apart(probe);
        boolean firm = apart.bend() > leastBend
                && apart.bend() >= (1 - Secant.DOUBTFUL) * probe.bend()
                && Math.abs(dot(apart.step(), at.gradient())) < Secant.DOUBTFUL * apart.bend();
        if (firm) {
            keep(apart);
            oneSided.add(probe);
        }
        return firm;
    }

    /** If a probe shows much coupling to the earlier directions to be left, once more is enough (Kahan; Parlett 1980). */
    private void addFromBothSides(double[] direction, double leastBend) {
        Secant probe = Secant.atBestLength(space, at, direction, leastBend);
        if (probe.isPositive() && apart(probe).bend() < (1 - Secant.DOUBTFUL) * probe.bend()) {
            probe = Secant.atBestLength(space, at, apart(probe).step(), leastBend);
        }
        Secant apart = apart(probe);
        if (probe.isPositive() && apart.bend() >= (1 - Secant.DOUBTFUL) * probe.bend()) {
            keep(apart);
            weakestBend = Math.min(weakestBend, apart.bend());
        } else {
            others.add(probe);
            misfit = probe.misfit() > misfit ? probe.misfit() : misfit;
        }
    }

    /** A probe less what it shows to be left of its coupling to the earlier directions. */
    private Secant apart(Secant probe) {
        double[] step = probe.step().clone();
        double[] change = probe.change().clone();
        double bend = probe.bend();
        for (int j = 0; j < positive.size(); j++) {
            double coupling = dot(positive.get(j), probe.change());
            add(step, -coupling, positive.get(j));
            add(change, -coupling, products.get(j));
            bend -= square(coupling);
        }
        return probe.along(step, change, bend);
    }

    private void keep(Secant probe) {
        positive.add(times(1 / Math.sqrt(probe.bend()), probe.step()));
        products.add(times(1 / Math.sqrt(probe.bend()), probe.change()));
        allBends += probe.bend();
        misfit = Math.max(misfit, probe.misfit() - Secant.DOUBTFUL * probe.bend());
    }

    /** Probes the sum of their steps from the other side, and then alone each that the stiffer ones may have drowned. */
    private boolean oneSidedProbesAgree() {
        double[] step = new double[space.m];
        double[] change = new double[space.m];
        for (Secant each : oneSided) {
            add(step, 1, each.step());
            add(change, 1, each.change());
        }
        double[] gap = gap(step, change);
        for (Secant each : oneSided) {
            if (!agrees(each, gap)) {
                weakestBend = Math.min(weakestBend, each.bend());
                if (!agrees(each, gap(each.step(), each.change()))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** How far the change in the gradient on the other side of a step is from that on the first. */
    private double[] gap(double[] step, double[] change) {
        double t = Secant.secondPoint(space, at, step);
        Point other = space.at(at, t, step);
        return sum(
                Double.isNaN(other.value()) ? Double.NaN : 1 / t,
                sum(1, other.gradient(), -1, at.gradient()),
                -1,
                change);
    }

    /** There is no second pair of points to rule out chance, so these must agree more closely. */
    private static boolean agrees(Secant probe, double[] gap) {
        return Math.abs(dot(probe.step(), gap)) <= square(Secant.DOUBTFUL) * probe.bend();
    }

    boolean isDefinite() {
        return others.isEmpty();
    }

    /** What the Newton step along the positive directions would gain: half the square of the Newton decrement. */
    double gain(Point from) {
        return total(positive.size(), j -> square(dot(positive.get(j), from.gradient())) / 2);
    }

    /**
     * The greatest gain whose Newton step lies well within the probes. Only then is the curvature known over the whole
     * step, as Kantorovich's theorem needs: just outside a ring of minima the Hessian is positive definite too.
     */
    double enclosed() {
        return square(Secant.DOUBTFUL) * Math.min(weakestBend, allBends);
    }

    /** The most by which a value has contradicted the gradients. */
    double misfit() {
        return misfit;
    }
}

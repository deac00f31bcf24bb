package io.conjugate.core.internal.convergence;

import static io.conjugate.core.internal.convergence.Vectors.*;

import io.conjugate.core.internal.convergence.Finding.Kind;
import io.conjugate.core.internal.convergence.Subspace.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Looks far out along the directions that show no curvature, and says what f does there. */
record FlatDirections(Subspace space, Hessian hessian, Point here) {
    /** So many are walked alone, and as many mixtures of all, since a saddle such as x·y·z shows only in those. */
    private static final int WALKS = 4;

    Finding examine() {
        space.exam.findsMoreNoise();
        if (hessian.isDefinite() || !isStationary()) {
            return space.lowerOrUndecided(hessian);
        }
        List<double[]> flat = hessian.others.stream().map(Secant::step).toList();
        List<double[]> walks = new ArrayList<>(flat.subList(0, Math.min(WALKS, flat.size())));
        if (flat.size() > 1) {

            IntStream.range(0, WALKS).forEach(k -> walks.add(space.mixture(hessian.others)));
        }
        Kind kind = Kind.DEGENERATE;
        for (double[] walk : walks) {
            Profile ahead = Profile.along(space, here, walk, hessian.positive, false);
            Profile back = Profile.along(space, here, times(-1, walk), hessian.positive, false);
            for (Profile profile : List.of(ahead, back)) {
                if (profile.runsOff()) {
                    return space.runsOff(here, profile.end());
                }
                // However small f is beside its walls, a fall by a share of it is a way down.
                if (profile.end().value() < here.value() - space.negligibleInValue(here)) {
                    return space.finding(Kind.LOWER, profile.end(), List.of());
                }
            }
            boolean level = Math.max(ahead.distance(), back.distance()) > Profile.AWAY;
            if (levelsOff(ahead, back) || levelsOff(back, ahead)) {
                return space.finding(Kind.LEVELS_OFF, here, List.of(walk));
            }
            kind = level ? Kind.REDUNDANT : kind;
        }
        List<Integer> grown = space.grown(hessian);
        if (!grown.isEmpty()
                && kind == Kind.REDUNDANT
                && (hessian.positive.isEmpty() || space.exam.isNoisy(here.value()))) {
            // They have gone so far that underflow or noise hides the way on.
            return new Finding(Kind.LEVELS_OFF, space.unlessOrigin(here), grown, null);
        }
        return space.finding(kind == Kind.REDUNDANT && space.exam.hasSeenNoChange() ? Kind.CONSTANT : kind, here, flat);
    }

    /** Whether no direction has a slope that its probes leave unexplained, as it has on the edge of the domain. */
    private boolean isStationary() {
        double gain = hessian.gain(here) <= hessian.enclosed() ? 0 : hessian.gain(here);
        for (Secant each : hessian.others) {
            gain += Double.isNaN(each.bend()) ? Double.NaN : square(space.slope(space.unit(each, here), here)) / 2;
        }
        return gain <= space.negligible(here);
    }

    /** Whether f rises on the way back to the start, and stays level all the way out. */
    private boolean levelsOff(Profile out, Profile back) {
        double[] move = sum(1, out.end().x(), -1, here.x());
        return back.rises()
                && !out.rises()
                && IntStream.range(0, space.m)
                        .noneMatch(k -> move[k] * space.way(k, here) < 0
                                && Math.abs(move[k]) > Profile.AWAY * space.scale(k, here));
    }
}

package io.conjugate.core.internal.solver;

import io.conjugate.api.LinePoint;
import io.conjugate.core.internal.checkpoint.Archive;
import io.conjugate.core.kernel.Kernels;

/**
 * What the trial points show about the objective: how much of its value is rounding noise, whether it is unbounded, and
 * why a search failed. It keeps values in the solver's scaled units.
 */
final class LineDiagnosis {
    /** Noise is believed up to this share of the largest value met, since terms of that size may cancel in f. */
    private static final double MAX_NOISE = 1e-10;

    /** A long sum in floats may be wrong by this share of its value, which is no evidence against its gradient. */
    private static final double FLOAT_NOISE = 1e-4;

    /** Over a move this small relative to x, the slope of a smooth function is monotone. */
    private static final double SHORT_MOVE = 1e-4;

    /** A value this many times the natural size of the problem, reached by a vast move, counts as unbounded. */
    private static final double UNBOUNDED = 1e30;

    private static final double VAST_MOVE = 1e15;

    private final State state;
    private final Sampler sampler;
    private double extent;
    private double floor;

    private double largestValue;
    private double noise;
    private double lowest;

    /** The most by which a value on this line has contradicted the slopes; 0 if none has. */
    private double contradiction;

    private boolean endless;
    private boolean barrier;
    private boolean minusInfinity;
    private boolean unbounded;

    LineDiagnosis(State state) {
        this.state = state;
        this.sampler = state.sampler;
    }

    /** Takes the natural size of the problem from its start. */
    void start() {
        Sample start = state.current;
        extent = Math.max(1, Kernels.largest(state.work.x));
        floor = -UNBOUNDED * Math.max(Math.abs(start.value()), start.gradient().free() * extent);
    }

    void beginSearch(Sample origin) {
        largestValue = Math.max(largestValue, Math.abs(origin.value()) / sampler.scale());
        state.noise.fade();
        noise = state.noise.at(origin);
        lowest = origin.value();
        contradiction = 0;
        barrier = false;
        minusInfinity = false;
    }

    double noise() {
        return noise;
    }

    /** Takes in a value found at some distance from the origin. */
    void seeValue(double value, double distance) {
        double unscaled = value / sampler.scale();
        minusInfinity |= value == Double.NEGATIVE_INFINITY;
        unbounded |= Double.isFinite(value)
                && unscaled < floor
                && (distance > VAST_MOVE * extent || unscaled < Math.min(floor, -1) * 1e100);
    }

    boolean unbounded() {
        return unbounded;
    }

    /** Takes in a trial point of which the slopes predict nothing, as beyond a bend in the path. */
    void seePoint(LinePoint point, double distance) {
        seeValue(point.value(), distance);
        barrier |= !point.isFinite();
        lowest = point.isFinite() ? Math.min(lowest, point.value()) : lowest;
    }

    /** A search that never ends is faulty, and says nothing of the point. */
    void seeEndlessSearch() {
        endless = true;
    }

    /** The lowest value on the present line. */
    double lowest() {
        return lowest;
    }

    /** Takes in a trial point. While the slope is monotone, the change in f lies between what the two slopes predict. */
    void see(LinePoint origin, LinePoint point, double distance) {
        seePoint(point, distance);
        if (!point.isFinite()) {
            return;
        }
        double change = point.value() - origin.value();
        double predicted = point.step() * (origin.slope() + point.slope()) / 2;
        double spread = point.step() * Math.abs(point.slope() - origin.slope()) / 2;
        double excess = Math.abs(change - predicted) - spread;
        if (2 * excess <= noise) {
            return;
        }
        if (excess <= MAX_NOISE * largestValue * sampler.scale()
                && distance <= SHORT_MOVE * Math.sqrt(state.work.kernels.dot(state.work.x, state.work.x))) {
            noise = 2 * excess;
            state.noise.see(noise);
        } else if (excess > 100 * noise && excess > 10 * spread) {
            contradiction = Math.max(contradiction, excess);
        }
    }

    /** Whether the latest search found a lower point and then met the edge of the domain. */
    boolean gainedBeforeEdge(double originValue) {
        return barrier && !minusInfinity && originValue - lowest > noise;
    }

    /** Why steps are accepted and yet gain nothing. */
    Impasse explainStall() {
        return new Impasse(barrier ? state.endings.edgeOfDomain() : state.endings.stalled(), true);
    }

    /** Why the latest search failed, as well as its trials tell. */
    Impasse explain(String reason, double originValue) {
        return new Impasse(cause(reason, originValue), !endless && !minusInfinity);
    }

    private Ending cause(String reason, double originValue) {
        Endings endings = state.endings;
        if (minusInfinity) {
            return endings.unbounded();
        }
        if (contradiction > 0) {
            return contradiction > FLOAT_NOISE * Math.abs(originValue) ? endings.contradiction() : endings.noise();
        }
        if (barrier) {
            return endings.edgeOfDomain();
        }
        return originValue - lowest <= noise ? endings.stalled() : endings.searchFailed(reason);
    }

    void exchange(Archive archive) {
        largestValue = archive.number("largestValue", largestValue);
        noise = archive.number("noise", noise);
        endless = archive.flag("endless", endless);
        barrier = archive.flag("barrier", barrier);
    }
}

package io.conjugate.core.internal.solver;

import io.conjugate.api.Condition;
import io.conjugate.api.Line;
import io.conjugate.api.LinePoint;
import io.conjugate.api.LineSearch;
import io.conjugate.core.internal.box.Face;
import io.conjugate.core.kernel.Terms;
import java.util.List;

/** The objective along one heading, for the length of one search. It holds the latest point and its gradient. */
final class SearchLine implements Line {
    /** A search that goes on for longer than this is not going to end. */
    private static final int MAX_CALLS = 10_000;

    /** A search that needs more calls than this shows that an interpolated origin is wrong. */
    private static final int FEW_CALLS = 8;

    /** Interpolation may multiply the rounding error of the gradient by this much before it is evaluated again. */
    private static final double MAX_DRIFT = 1e4;

    /** Beyond a bend, a point must gain this share of what the gradient predicts for the move really made. */
    private static final double BENT_DECREASE = 1e-4;

    /** Beyond a bend, a search may go further only while the path keeps this share of its slope. */
    private static final double BENT_SLOPE = 0.9;

    private final Workspace work;
    private final Sampler sampler;
    private final LineDiagnosis diagnosis;
    private final Tolerances tolerances;
    private final Heading heading;
    private final Sample from;
    private final LinePoint origin;
    private final boolean mayInterpolate;
    private final int mostCalls;
    private final int iteration;

    private double[] point;
    private double pointStep;
    private LinePoint latest;
    private Sample sample;
    private boolean holdsLatest;
    private int calls;
    private final ValueTrials valueTrials = new ValueTrials();
    private double furthest;

    /** Whether the latest point lies beyond a bend and is good enough. */
    private boolean settles;

    private boolean climbs;

    SearchLine(State state, LineDiagnosis diagnosis, Tolerances tolerances, Heading heading, boolean mayInterpolate) {
        this.work = state.work;
        this.sampler = state.sampler;
        this.diagnosis = diagnosis;
        this.tolerances = tolerances;
        this.heading = heading;
        this.from = state.current;
        this.mayInterpolate = mayInterpolate;
        this.mostCalls = from.estimated() ? FEW_CALLS : MAX_CALLS;
        this.iteration = state.iterations + 1;
        origin = new LinePoint(0, from.value(), heading.slope());
        point = heading.trial();
        pointStep = heading.firstStep();
        latest = origin;
        sample = from;
        diagnosis.beginSearch(from);
    }

    /** Runs the search. After an accepted outcome, this line holds that point. */
    LineSearch.Outcome search(LineSearch search) {
        try {
            LineSearch.Outcome outcome = search.search(this, heading.firstStep());
            if (outcome instanceof LineSearch.Accepted accepted) {
                double step = accepted.point().step();
                if (!(step > 0 && Double.isFinite(step)) || !(holds(step) ? latest : evaluate(step)).isFinite()) {
                    return new LineSearch.Failed(
                            "it chose the step " + step + ", which is not positive or leads to no finite point");
                }
                climbs = latest.value() > origin.value() + noise()
                        && accepted.conditions().stream().noneMatch(SearchLine::isDecrease);
            } else {
                valueTrials.telling().ifPresent(this::evaluate);
            }
            return outcome;
        } catch (CutShort cut) {
            if (calls > MAX_CALLS) {
                diagnosis.seeEndlessSearch();
            }
            return settles
                    ? new LineSearch.Accepted(latest, List.of())
                    : new LineSearch.Failed("it had not ended after " + (calls - 1) + " trials");
        }
    }

    private static boolean isDecrease(Condition condition) {
        return condition.kind() == Condition.Kind.SUFFICIENT_DECREASE
                || condition.kind() == Condition.Kind.APPROXIMATE_DECREASE;
    }

    /** Whether the search has chosen a higher point, and knows it. */
    boolean climbs() {
        return climbs;
    }

    double step() {
        return latest.step();
    }

    double[] point() {
        return point;
    }

    Sample sample() {
        return sample;
    }

    @Override
    public LinePoint origin() {
        return origin;
    }

    @Override
    public double directionNorm() {
        return heading.directionNorm();
    }

    @Override
    public double gradientNorm() {
        return heading.gradientNorm(from);
    }

    @Override
    public int iteration() {
        return iteration;
    }

    @Override
    public LinePoint at(double step) {
        count();
        if (step == 0) {
            return origin;
        }
        if (!holds(step) || sample.estimated()) {
            evaluate(step);
        }
        if (settles || diagnosis.unbounded()) {
            throw new CutShort();
        }
        return latest;
    }

    @Override
    public double valueAt(double step) {
        if (!hasCheapValue() || step == 0 || holds(step) || isBent(step)) {
            return at(step).value();
        }
        count();
        place(step);
        double value = sampler.value(point);
        valueTrials.see(step, value, origin.value());
        diagnosis.seeValue(value, step * heading.length());
        if (diagnosis.unbounded()) {
            throw new CutShort();
        }
        return value;
    }

    @Override
    public boolean hasCheapValue() {
        return sampler.hasCheapValue();
    }

    @Override
    public double noise() {
        return diagnosis.noise();
    }

    @Override
    public LinePoint interpolate(double step) {
        if (holdsLatest
                && latest.value() <= origin.value()
                && tolerances.testMet(sample, work.otherG).isPresent()) {
            return latest;
        }
        double t = step / latest.step();
        double drift = Math.abs(1 - t) * Math.max(1, from.error().drift()) + Math.abs(t);
        if (!mayInterpolate
                || !holdsLatest
                || sample.estimated()
                || !latest.isFinite()
                || t == 1
                || isBent(Math.max(step, latest.step()))
                || !(drift <= MAX_DRIFT)) {
            return at(step);
        }
        point = work.freePoint();
        pointStep = step;
        Sample found = sampler.interpolate(point, step, t);
        // Anchored at the evaluated point, the value carries no error over from earlier estimates.
        double change =
                (step - latest.step()) * (latest.slope() + found.products().gd()) / 2;
        double error = 64 * Math.ulp(Math.abs(latest.value()) + Math.abs(change));

        hold(
                step,
                new Sample(
                        latest.value() + change,
                        found.gradient(),
                        found.products(),
                        new Sample.Uncertainty(error, drift)));
        return latest;
    }

    /** Only a real evaluation may end a run, so an estimate that would is evaluated. False if it then proves wrong. */
    boolean confirmIfDecisive() {
        boolean decisive =
                sample.estimated() && tolerances.testMet(sample, work.otherG).isPresent();
        double expected = climbs ? latest.value() : from.value();
        return !decisive || (evaluate(latest.step()).isFinite() && sample.value() <= expected + noise());
    }

    private LinePoint evaluate(double step) {
        place(step);
        hold(step, sampler.sample(point));
        if (work.face != null && isBent(step) && sample.isFinite()) {
            judgeBent(work.face.bend(work.x, work.g, work.d, point, sampler.scale()));
        } else {
            diagnosis.see(origin, latest, step * heading.length());
        }
        furthest = Math.max(furthest, step);
        return latest;
    }

    private boolean isBent(double step) {
        return step >= heading.firstBend() && work.face != null;
    }

    /**
     * The least value on a bent path often lies at a kink, which meets no condition on the slope. So there the solver
     * accepts a point itself, by Armijo's test along the projection, in slopes once f has no digits left.
     */
    private void judgeBent(Face.Bend bend) {
        latest = new LinePoint(latest.step(), latest.value(), bend.slope());
        diagnosis.seePoint(latest, latest.step() * heading.length());
        double change = latest.value() - origin.value();
        if (Math.abs(change) <= noise()) {
            change = (bend.byStart() + bend.byEnd()) / 2;
        }
        boolean low = bend.byStart() < 0
                && change <= BENT_DECREASE * bend.byStart()
                && latest.value() <= diagnosis.lowest() + noise();
        settles = low && (bend.slope() >= BENT_SLOPE * origin.slope() || latest.step() < furthest);
    }

    private void hold(double step, Sample found) {
        sample = found;
        settles = false;
        latest = new LinePoint(
                step, found.value(), found.isFinite() ? found.products().gd() : Double.NaN);
        holdsLatest = true;
    }

    private boolean holds(double step) {
        return holdsLatest && latest.step() == step;
    }

    private void place(double step) {
        if (step != pointStep) {
            holdsLatest = false;
            point = work.freePoint();
            pointStep = step;
            if (work.face == null) {
                work.kernels.combine(point, new Terms(1, work.x, step, work.d));
            } else {
                work.face.place(point, work.x, step, work.d);
            }
        }
    }

    private void count() {
        if (++calls > mostCalls) {
            throw new CutShort();
        }
    }

    /** Ends a search that has taken too long, has shown f to be unbounded, or has found a point that it cannot judge. */
    private static final class CutShort extends RuntimeException {
        private static final long serialVersionUID = 1L;

        CutShort() {
            super(null, null, false, false);
        }
    }
}

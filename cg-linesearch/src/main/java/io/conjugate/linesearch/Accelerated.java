package io.conjugate.linesearch;

import io.conjugate.api.Condition.Kind;
import io.conjugate.api.Line;
import io.conjugate.api.LinePoint;
import io.conjugate.api.LineSearch;
import io.conjugate.api.Plugin;
import io.conjugate.api.Resumable;

/**
 * Andrei's acceleration. Where the slope has risen at the step α that another search finds, it moves on to
 * α·φ′(0) / (φ′(0) − φ′(α)), which is the minimum if φ is a parabola. It goes back to α if that point is not finite.
 *
 * @param search the search that finds α
 * @param guarded whether it also goes back if that point is higher
 */
@Plugin(
        id = "accelerated",
        title = "A secant step after any search, as in accelerated(search=wolfe)",
        reference = "Andrei 2009")
public record Accelerated(LineSearch search, boolean guarded) implements LineSearch {
    public Accelerated() {
        this(new Wolfe(), false);
    }

    @Override
    public Outcome search(Line line, double firstStep) {
        Outcome outcome = search.search(line, firstStep);
        if (!(outcome instanceof Accepted found)) {
            return outcome;
        }
        LinePoint plain = found.point();
        double slope = line.origin().slope();
        double step = plain.step() * (slope / (slope - plain.slope()));
        if (!(step > 0 && Double.isFinite(step)) || step == plain.step()) {
            return outcome;
        }
        LinePoint point = line.at(step);
        if (!point.isFinite() || (guarded && point.value() > plain.value() + line.noise())) {
            return outcome;
        }
        return new Accepted(
                point,
                found.conditions().stream()
                        .filter(condition -> condition.holds(line.origin(), point))
                        .filter(condition -> condition.kind() != Kind.APPROXIMATE_DECREASE
                                || point.value() <= line.origin().value() + line.noise())
                        .toList());
    }

    @Override
    public LineSearch start() {
        LineSearch started = search.start();
        if (started.equals(search)) {
            return this;
        }
        Accelerated around = new Accelerated(started, guarded);
        return started instanceof Resumable state ? new Started(around, state) : around;
    }

    @Override
    public String preferredFirstStep() {
        return search.preferredFirstStep();
    }

    /** Around a search whose state can be saved. */
    private record Started(Accelerated around, Resumable state) implements LineSearch, Resumable {
        @Override
        public Outcome search(Line line, double firstStep) {
            return around.search(line, firstStep);
        }

        @Override
        public double[] save() {
            return state.save();
        }

        @Override
        public void restore(double[] saved) {
            state.restore(saved);
        }
    }
}

package io.conjugate.linesearch;

import io.conjugate.api.Condition;
import io.conjugate.api.Line;
import io.conjugate.api.LinePoint;
import io.conjugate.api.LineSearch.Accepted;
import io.conjugate.api.LineSearch.Failed;
import io.conjugate.api.LineSearch.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The loop of every Wolfe search: try a step, and accept it or narrow the bracket. */
final class Bracketing {
    /** Enough to cross the range of doubles and then bisect to the last bit. */
    static final int MAX_TRIALS = 100;

    static final Failed NO_ROOM = new Failed("its bracket shrank to nothing");
    static final Failed TOO_LONG = new Failed("no trial was acceptable within its limit");

    /** A trusted model may take the step this far at once. */
    static final double GROWTH = 100;

    private Bracketing() {}

    /**
     * Searches for a point that is low enough and meets the curvature condition.
     *
     * @param firstSlope the share of the initial slope that may be left at the first trial for it to be accepted; that
     *     trial is only a guess, and conjugacy suffers if a poor one passes
     */
    static Outcome search(
            Line line,
            double first,
            double firstSlope,
            Function<LinePoint, Optional<Condition>> decrease,
            Condition curvature) {
        Bracket bracket = new Bracket(line, GROWTH);
        double step = first;
        for (int trial = 0; trial < MAX_TRIALS; trial++) {
            LinePoint point = line.at(step);
            Optional<Condition> lower = decrease.apply(point);
            boolean close = trial > 0
                    || Math.abs(point.slope()) <= -firstSlope * line.origin().slope();
            if (lower.isPresent() && close && curvature.holds(line.origin(), point)) {
                return new Accepted(point, List.of(lower.get(), curvature));
            }
            bracket.add(point, lower.isPresent());
            step = bracket.next();
            if (Double.isNaN(step)) {
                return NO_ROOM;
            }
        }
        return TOO_LONG;
    }
}

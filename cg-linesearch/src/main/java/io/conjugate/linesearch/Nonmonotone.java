package io.conjugate.linesearch;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Condition;
import io.conjugate.api.Condition.Kind;
import io.conjugate.api.Line;
import io.conjugate.api.LineSearch;
import io.conjugate.api.Plugin;
import io.conjugate.api.Resumable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;

/**
 * Measures the decrease from a reference C in place of φ(0), so that f may rise: φ(α) ≤ C + δ·α·φ′(0). C is Zhang and
 * Hager's weighted mean of the values so far, or Grippo, Lampariello and Lucidi's largest of the latest.
 *
 * @param delta the share of the predicted decrease that must be gained
 * @param sigma the share of the downward slope that may be left
 * @param eta the weight of a value in the mean, relative to the next one; 0 makes the search monotone
 * @param memory if positive, C is the largest of the present value and this many before it
 * @param rho if positive, the search backtracks by this factor and has no condition on the slope
 */
@Plugin(
        id = "nonmonotone",
        title = "Decrease from a mean of earlier values, or from their largest",
        reference = "Zhang and Hager 2004; Grippo, Lampariello and Lucidi 1986")
public record Nonmonotone(double delta, double sigma, double eta, int memory, double rho) implements LineSearch {
    private static final double SIGMA = 0.9;
    private static final double ETA = 0.85;

    public Nonmonotone {
        Ranges.atLeastZero("memory", memory);
        Ranges.below("rho", rho, 1);
        if (rho == 0) {
            Ranges.wolfe(delta, sigma);
        } else {
            Ranges.between("delta", delta, 0, 1);
        }
        if (!(eta >= 0 && eta <= 1)) {
            throw new BadInputException("eta must lie from 0 to 1, but is " + eta);
        }
        if (memory > 0 && eta != ETA) {
            throw new BadInputException("eta is for the mean and memory for the largest value; set only one");
        }
        if (rho > 0 && sigma != SIGMA) {
            throw new BadInputException("sigma is for a Wolfe search and rho for backtracking; set only one");
        }
    }

    public Nonmonotone() {
        this(Decrease.DELTA, SIGMA, ETA, 0, 0);
    }

    /** As the first search of a run, and so monotone, for callers that do not {@link #start} it. */
    @Override
    public Outcome search(Line line, double firstStep) {
        return search(line, firstStep, 0);
    }

    @Override
    public LineSearch start() {
        return memory > 0 ? new FromLargest() : new FromMean();
    }

    @Override
    public String preferredFirstStep() {
        return rho > 0 ? "unit" : LineSearch.super.preferredFirstStep();
    }

    private Outcome search(Line line, double firstStep, double belowReference) {
        // A slack that is only rounding would let the run wander for ever where the slopes could still guide it.
        double slack = belowReference > line.noise() ? belowReference : 0;
        if (rho > 0) {
            return new Backtracking(rho, delta, 0).search(line, firstStep, slack);
        }
        double slope = line.origin().slope();
        return Bracketing.searchBy(
                line,
                firstStep,
                Double.POSITIVE_INFINITY,
                point -> Decrease.orWithin(
                        line,
                        point,
                        delta,
                        slack > 0 ? slack + delta * point.step() * slope : Double.NEGATIVE_INFINITY),
                step -> new Condition(Kind.CURVATURE, sigma));
    }

    /** One run's search from the mean. It keeps C − f, which has more digits than C. */
    private final class FromMean implements LineSearch, Resumable {
        private double weight;
        private double previous;
        private double slack;

        @Override
        public Outcome search(Line line, double firstStep) {
            double value = line.origin().value();
            double past = eta * weight;
            weight = past + 1;
            slack = past == 0 ? 0 : past / weight * (slack + (previous - value));
            previous = value;
            return Nonmonotone.this.search(line, firstStep, slack);
        }

        @Override
        public double[] save() {
            return new double[] {weight, previous, slack};
        }

        @Override
        public void restore(double[] saved) {
            weight = saved[0];
            previous = saved[1];
            slack = saved[2];
        }
    }

    /** One run's search from the largest of the latest values. */
    private final class FromLargest implements LineSearch, Resumable {
        private final Deque<Double> latest = new ArrayDeque<>();

        @Override
        public Outcome search(Line line, double firstStep) {
            if (latest.size() > memory) {
                latest.removeFirst();
            }
            latest.addLast(line.origin().value());
            return Nonmonotone.this.search(line, firstStep, Collections.max(latest) - latest.getLast());
        }

        @Override
        public double[] save() {
            return latest.stream().mapToDouble(Double::doubleValue).toArray();
        }

        @Override
        public void restore(double[] saved) {
            Arrays.stream(saved).forEach(latest::addLast);
        }
    }
}

package io.conjugate.core.internal.profile;

import java.util.Arrays;
import java.util.Locale;

/**
 * A method against a baseline.
 *
 * @param solvedGain its share solved less the baseline's, over all instances
 * @param costRatio the geometric mean of its cost over the baseline's, on the instances that both solved
 */
public record Comparison(Estimate solvedGain, Estimate costRatio) {
    /** How a method stands against the baseline. */
    public enum Verdict {
        BETTER,
        WORSE,
        NO_CLEAR_DIFFERENCE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** Compares two methods; {@code function} gives the number of each instance's function, from 0. */
    public static Comparison of(Costs costs, int method, int baseline, int[] function) {
        double[] gains = new double[costs.instances()];
        Arrays.setAll(gains, i -> (costs.solved(method, i) ? 1 : 0) - (costs.solved(baseline, i) ? 1 : 0));
        return new Comparison(Estimate.mean(gains, function), costRatio(costs, method, baseline, function));
    }

    /** The {@link #costRatio()} alone. */
    public static Estimate costRatio(Costs costs, int method, int baseline, int[] function) {
        double[] logs = new double[costs.instances()];
        Arrays.setAll(
                logs,
                i -> (costs.solved(method, i) && costs.solved(baseline, i))
                        ? StrictMath.log(costs.cost(method, i)) - StrictMath.log(costs.cost(baseline, i))
                        : Double.NaN);
        return Estimate.mean(logs, function).exp();
    }

    /** Better means clearly ahead in share solved or in cost, and not clearly behind in the other. */
    public Verdict verdict() {
        int lead = solvedGain.side(0) - costRatio.side(1);
        if (lead == 0) {
            return Verdict.NO_CLEAR_DIFFERENCE;
        }
        return lead > 0 ? Verdict.BETTER : Verdict.WORSE;
    }
}

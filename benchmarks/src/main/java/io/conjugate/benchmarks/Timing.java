package io.conjugate.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One run to a solution.
 *
 * @param evaluations values plus gradients
 */
record Timing(double seconds, long evaluations, boolean converged) {
    private static final double WARM_UP_SECONDS = 4;
    static final int RUNS = 7;

    /** The median of several runs, after enough others for the JIT to finish. */
    static Timing warm(Supplier<Timing> run) {
        double spent = 0;
        for (int k = 0; k < 2 || spent < WARM_UP_SECONDS; k++) {
            spent += run.get().seconds();
        }
        return median(Stream.generate(run).limit(RUNS).toList());
    }

    static Timing median(List<Timing> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Timing::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%9.2f ms %7d%s", 1e3 * seconds, evaluations, converged ? " " : "*");
    }
}

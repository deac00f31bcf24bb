package io.conjugate.core.internal.convergence;

import io.conjugate.core.internal.convergence.Finding.Kind;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The test where the whole Hessian would cost too much. The probe of the scales has shown each variable's curvature. With that as
 * the preconditioner, a few steps of conjugate gradients estimate the Newton step, and a few more, which are those of
 * Lanczos from a seeded vector, look for negative curvature. The variables that stand out get the {@link DenseTest}.
 */
final class LanczosTest {
    private static final int NEWTON_STEPS = 2;
    private static final int FEWEST_LANCZOS_STEPS = 4;
    private static final int MOST_LANCZOS_STEPS = 30;

    /** A variable stands out if its own Newton step is more than this share of its scale. */
    private static final double LONG_STEP = 1e-3;

    private static final int MOST_SUSPECTS = 4;

    private final Examination exam;
    private final Site site;
    private final int n;
    private final double[] x;
    private final double[] g;
    private final double[] trial;
    private final double[] change;
    private final double[] diagonal;
    private final double[] residual;
    private double value;

    LanczosTest(Examination exam) {
        this.exam = exam;
        site = exam.site;
        x = site.x();
        g = site.gradient();
        n = x.length;
        double[][] borrowed = site.borrow();
        trial = site.trial();
        change = borrowed[0];
        diagonal = exam.scales.diagonal;
        residual = borrowed[2];
    }

    /** @param stuck whether the method can go no further */
    Finding run(boolean stuck, int stepsTaken) {
        double energy = exam.scales.energy();
        double negligible = exam.negligible(site.value(), energy);
        Arrays.setAll(residual, i -> -g[i]);
        double gain = conjugateGradients(NEWTON_STEPS, negligible);
        if (Double.isNaN(gain) && followsDown(negligible)) {
            return Finding.of(Kind.LOWER, trial);
        }
        if (stuck && (!(gain <= negligible) || isSteep(energy, negligible)) && exam.findsMoreNoise()) {
            negligible = exam.negligible(site.value(), energy);
        }
        if (!(gain <= negligible) || isSteep(energy, negligible)) {
            boolean lags = IntStream.range(0, n).anyMatch(i -> g[i] != 0 && ownStep(i) > LONG_STEP);
            return stuck || lags ? examineSuspects(false) : Finding.of(Kind.UNDECIDED, null);
        }
        // A start that is stationary is most often so by symmetry, and no step has told anything of it.
        int steps = stepsTaken == 0
                ? MOST_LANCZOS_STEPS
                : Math.min(MOST_LANCZOS_STEPS, FEWEST_LANCZOS_STEPS + stepsTaken / 20);
        Arrays.setAll(residual, i -> exam.scales.seeded() * Math.sqrt(diagonal[i]));
        boolean curvesDown = Double.isNaN(conjugateGradients(steps, Double.POSITIVE_INFINITY));
        return curvesDown && followsDown(negligible) ? Finding.of(Kind.LOWER, trial) : examineSuspects(true);
    }

    /**
     * Whether the slopes alone would take away much of f over the size of x (the relative gradient of Dennis and Schnabel),
     * and are more than rounding or noise. So it is in a valley that is too narrow for a few probes to find.
     */
    private boolean isSteep(double energy, double negligible) {
        double slopes = Vectors.total(n, i -> Math.abs(g[i] * x[i]));
        double f = Math.abs(site.value());
        double noise = exam.isNoisy(f) ? exam.band() : 0;
        return !exam.precision.ofValueAlone()
                && f > negligible
                && slopes > f / 10 + 100 * Math.sqrt(Math.max(noise, Examination.ROUNDING * energy) * energy);
    }

    /** If the point is not stationary, any variable that has a slope may show why. */
    private Finding examineSuspects(boolean stationary) {
        PriorityQueue<Integer> longest = new PriorityQueue<>(Comparator.comparingDouble(this::ownStep));
        double least = stationary ? LONG_STEP : 0;
        for (int i = 0; i < n; i++) {
            if (ownStep(i) > least && site.isFree(i)) {
                longest.add(i);
                if (longest.size() > MOST_SUSPECTS) {
                    least = ownStep(longest.remove());
                }
            }
        }
        int[] suspects = longest.stream().mapToInt(i -> i).sorted().toArray();
        Finding found = suspects.length == 0
                ? Finding.of(Kind.POSITIVE, null)
                : DenseTest.run(new Subspace(exam, suspects, Map.of()));
        if (found.kind() == Kind.LOWER || found.kind() == Kind.KINK || found.kind() == Kind.RUNS_OFF) {
            return found;
        }
        if (!stationary) {
            return Finding.of(Kind.UNDECIDED, null);
        }
        return found.kind() == Kind.POSITIVE ? Finding.of(Kind.SAMPLED, found.point()) : found;
    }

    /** In scales; 1 for a variable that shows neither slope nor curvature. */
    private double ownStep(int i) {
        return g[i] == 0 && diagonal[i] == 0 ? 1 : Math.abs(g[i]) * preconditioner(i) / exam.scales.of(i, x[i]);
    }

    /** It sends no variable further than its scale. */
    private double preconditioner(int i) {
        double curvature = g[i] == 0 ? diagonal[i] : Math.max(diagonal[i], Math.abs(g[i]) / exam.scales.of(i, x[i]));
        return curvature > 0 ? 1 / curvature : 0;
    }

    /**
     * Solves H·p = residual for a few steps. Returns their gain, early if that is more than this; or NaN if the latest
     * probe, which stays in place, shows no positive curvature.
     */
    private double conjugateGradients(int steps, double mostGain) {
        double gain = 0;
        double first = 0;
        double previous = 0;
        double factor = 1;
        for (int k = 0; k < steps; k++) {
            double square = 0;
            for (int i = 0; i < n; i++) {
                square += residual[i] * preconditioner(i) * residual[i];
            }
            first = k == 0 ? square : first;
            // An eigenvector has about 1/n of a seeded residual, so none can hide in far less than that.
            if (square <= first / n / 1e4) {
                return gain;
            }
            // The last direction is what the trial point holds, so it needs no vector of its own.
            double beta = k == 0 ? 0 : square / previous / factor;
            factor = probe(i -> preconditioner(i) * residual[i] + beta * move(i));
            double slope = 0;
            double bend = 0;
            for (int i = 0; i < n; i++) {
                slope += residual[i] * move(i);
                bend += change[i] * move(i);
            }
            gain += slope / bend * slope / 2;
            if (factor == 0 || !(bend > 0) || gain > mostGain) {
                return factor > 0 && bend > 0 ? gain : Double.NaN;
            }
            for (int i = 0; i < n; i++) {
                residual[i] -= slope / bend * change[i];
            }
            previous = square;
        }
        return gain;
    }

    /** Evaluates a short step along a direction. Returns the multiple of it that was taken; 0 if f is not finite there. */
    private double probe(IntToDoubleFunction direction) {
        double longest = 0;
        for (int i = 0; i < n; i++) {
            trial[i] = site.isFree(i) ? direction.applyAsDouble(i) : 0;
            longest = Math.max(longest, Math.abs(trial[i]) / exam.scales.of(i, x[i]));
        }
        double factor = longest > 0 ? Scales.LENGTH / longest : 0;
        for (int i = 0; i < n; i++) {
            trial[i] = site.moved(i, factor * trial[i]);
        }
        value = site.evaluate(trial, change, false);
        for (int i = 0; i < n; i++) {
            change[i] -= g[i];
        }
        return Double.isNaN(value) ? 0 : factor;
    }

    /** Looks along the latest probe, downhill and ever further, for a point that is lower by more than this. */
    private boolean followsDown(double negligible) {
        double slope = Vectors.total(n, i -> g[i] * move(i));
        double factor = slope > 0 ? -4 : 4;
        for (double length = Scales.LENGTH; length < 1 && !(value < site.value() - negligible); length *= 4) {
            for (int i = 0; i < n; i++) {
                trial[i] = site.moved(i, factor * move(i));
            }
            value = site.valueAt(trial);
            if (!(value <= site.value() + negligible)) {
                break;
            }
            factor = 4;
        }
        return value < site.value() - negligible;
    }

    private double move(int i) {
        return trial[i] - x[i];
    }
}

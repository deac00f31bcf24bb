package io.conjugate.core.internal.solver;

import io.conjugate.api.Objective;
import io.conjugate.core.internal.checkpoint.Archive;
import io.conjugate.core.internal.differences.Differences;
import io.conjugate.core.internal.differences.Stepper;
import org.jspecify.annotations.Nullable;

/** The only caller of the objective. It counts each call, and refuses one that a limit or a cancellation forbids. */
final class Evaluator {
    private final Objective objective;
    private final Settings.Limits limits;
    private final Endings endings;
    private final long began = System.nanoTime();

    /** Null unless the gradient comes from differences, whose every value is counted. */
    private final @Nullable Stepper differences;

    private long values;
    private long gradients;
    private long earlierNanos;
    private double firstValue = Double.NaN;
    private boolean cancelled;

    /** Unwinds whatever asked for an evaluation, which may be a plugin's search, as far as the loop. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient Ending ending;

        Refusal(Ending ending) {
            super(ending.message(), null, false, false);
            this.ending = ending;
        }
    }

    /** Thrown by an objective that is computed elsewhere, when no answer is going to come. */
    static final class Withdrawal extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    Evaluator(Objective objective, Settings settings, Endings endings) {
        this.limits = settings.limits();
        this.endings = endings;
        differences = objective instanceof Differences valueOnly
                ? valueOnly.forRun(
                        x -> {
                            charge(0);
                            double value = valueOnly.value(x);
                            firstValue = values == 1 ? value : firstValue;
                            return value;
                        },
                        settings.box())
                : null;
        this.objective = differences == null ? objective : differences;
    }

    double valueAndGradient(double[] x, double[] gradient) {
        if (differences == null) {
            charge(1);
        }
        try {
            return objective.valueAndGradient(x, gradient);
        } catch (Withdrawal unanswered) {
            values--;
            gradients--;
            throw new Refusal(endings.cancelled());
        }
    }

    /** Only for an objective that {@link #hasCheapValue has a cheap value}. */
    double value(double[] x) {
        if (differences == null) {
            charge(0);
        }
        return ((Objective.WithValue) objective).value(x);
    }

    boolean hasCheapValue() {
        return objective instanceof Objective.WithValue;
    }

    /** The value at the start, if it came before a gradient by differences that may have been cut short; else NaN. */
    double firstValue() {
        return firstValue;
    }

    long values() {
        return values;
    }

    long gradients() {
        return gradients;
    }

    /** The time of the whole run, with that before its checkpoint. */
    long nanos() {
        return earlierNanos + System.nanoTime() - began;
    }

    void cancel() {
        cancelled = true;
    }

    /** Null unless the run is cancelled or out of time. The clock begins again when a run is resumed. */
    @Nullable
    Ending interruption() {
        if (cancelled
                || limits.cancelled().getAsBoolean()
                || Thread.currentThread().isInterrupted()) {
            return endings.cancelled();
        }
        return limits.nanos() != Long.MAX_VALUE && System.nanoTime() - began > limits.nanos()
                ? endings.timeLimit()
                : null;
    }

    private void charge(int gradient) {
        // The start is always evaluated, so that a result has a value to show.
        Ending interruption = values > 0 ? interruption() : null;
        if (interruption != null) {
            throw new Refusal(interruption);
        }
        if (values + gradients + 1 + gradient > limits.evaluations()) {
            throw new Refusal(endings.maxEvaluations(limits.evaluations()));
        }
        values++;
        gradients += gradient;
    }

    void exchange(Archive archive) {
        values = archive.count("values", values);
        gradients = archive.count("gradients", gradients);
        long nanos = archive.count("nanos", nanos());
        earlierNanos = archive.restoring() ? nanos : earlierNanos;
        if (differences != null) {
            differences.exchange(archive.part("differences"));
        }
    }
}

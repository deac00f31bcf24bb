package io.conjugate.core.internal.solver;

import io.conjugate.api.Iteration;
import io.conjugate.api.Objective;
import io.conjugate.core.internal.checkpoint.Archive;
import io.conjugate.core.internal.differences.Differences;
import io.conjugate.formula.FormulaObjective;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a run stands, how it came there and what it has spent. A method changes it, and the stopping tests read it. */
final class State {
    final Objective objective;
    final Endings endings;
    final Evaluator evaluator;
    final Workspace work;
    final Sampler sampler;
    final NoiseLevel noise;
    final StepProducts lastStep;

    Sample current = Sample.UNKNOWN;

    /** The value, with the sign that is minimised, and the gradient's norm at the start. */
    double firstValue;

    double firstNorm;

    /** Whether {@link #lastStep} led to the current point. It did not at the start, or after a jump. */
    boolean warm;

    /** What listeners are told of the step that led to this iterate. */
    IterationReport.Move move = IterationReport.Move.NONE;

    /** Null while the method can go on. */
    @Nullable
    Impasse impasse;

    int iterations;
    int restarts;
    int ascentRestarts;

    State(Settings settings, Objective objective, double[] start, boolean maximize) {
        this.objective = objective;
        endings = new Endings(
                objective instanceof FormulaObjective || objective instanceof Differences,
                settings.checkpoint() != null);
        evaluator = new Evaluator(objective, settings, endings);
        work = new Workspace(start, settings);
        sampler = new Sampler(evaluator, work, maximize);
        noise = new NoiseLevel(sampler);
        lastStep = new StepProducts(work);
    }

    /** Evaluates the start and stands there. Empty unless something is not finite. */
    Optional<Ending> start() {
        int wild = firstNonFinite(work.x);
        if (!Double.isFinite(work.x[wild])) {
            return Optional.of(endings.nonFiniteStart(wild, work.x[wild]));
        }
        current = sampler.start();
        if (!current.isFinite()) {
            return Optional.of(
                    Double.isFinite(current.value())
                            ? endings.nonFiniteGradient(firstNonFinite(work.otherG))
                            : endings.nonFiniteValue(sampler.callersValue(current.value())));
        }
        work.moveTo(work.x);
        firstValue = current.value();
        firstNorm = current.gradientNorm();
        return Optional.empty();
    }

    /** The first entry that is not finite, or 0 if there is none. */
    private static int firstNonFinite(double[] v) {
        for (int i = 0; i < v.length; i++) {
            if (!Double.isFinite(v[i])) {
                return i;
            }
        }
        return 0;
    }

    /** Evaluates a point and moves there, unless it is not finite. Either way the last step is forgotten. */
    boolean jump(double[] point) {
        warm = false;
        Sample sample = sampler.sample(point);
        if (sample.isFinite()) {
            work.moveTo(point);
            current = sample;
        }
        return sample.isFinite();
    }

    Iteration report() {
        return new IterationReport(
                iterations,
                sampler.callersValue(current.value()),
                current.gradientNorm(),
                current.estimated(),
                move,
                evaluator.values(),
                evaluator.gradients());
    }

    void exchange(Archive archive) {
        evaluator.exchange(archive);
        work.exchange(archive);
        sampler.exchange(archive);
        noise.exchange(archive.part("noise"));
        lastStep.exchange(archive.part("step"));
        current = current.exchange(archive);
        move = move.exchange(archive);
        warm = archive.flag("warm", warm);
        iterations = archive.count("iterations", iterations);
        restarts = archive.count("restarts", restarts);
        ascentRestarts = archive.count("ascentRestarts", ascentRestarts);
    }
}

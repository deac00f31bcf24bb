package io.conjugate.core.internal.solver;

import io.conjugate.api.Iteration;
import io.conjugate.api.LineSearch;
import io.conjugate.api.Objective;
import io.conjugate.api.Result;
import java.util.Optional;

/** One run of the iteration. */
public final class Solver {
    private final Settings settings;
    private final Settings.Algorithm algorithm;
    private final Evaluator evaluator;
    private final Workspace work;
    private final Sampler sampler;
    private final Steering steering;
    private final StepProducts step;
    private final Evidence evidence;
    private final Progress progress;
    private final Tally tally;

    private Sample current;

    /** Whether the last step can guide the next. It cannot at the start, or after a jump to the best point. */
    private boolean warm;

    private boolean restarted;

    /** Interpolation is off until this iteration; each estimate that proves wrong doubles the pause. */
    private long distrustUntil;

    private long pause = 4;

    private Solver(Settings settings, Evaluator evaluator, Workspace work, Sampler sampler, Tally tally) {
        this.settings = settings;
        this.algorithm = settings.algorithm();
        this.evaluator = evaluator;
        this.work = work;
        this.sampler = sampler;
        this.tally = tally;
        steering = new Steering(algorithm, work);
        step = new StepProducts(work);
        current = sampler.start();
        evidence = new Evidence(work, sampler, current);
        progress = new Progress(settings.goal(), sampler, current, work.n);
    }

    /** Runs to the end. It throws only what the objective or a plugin throws. */
    public static Result solve(Settings settings, Objective objective, double[] start, boolean maximize) {
        Evaluator evaluator = new Evaluator(objective, settings.limits());
        Workspace work = new Workspace(start, settings);
        Sampler sampler = new Sampler(evaluator, work, maximize);
        Tally tally = new Tally(evaluator, sampler, work);
        try {
            return new Solver(settings, evaluator, work, sampler, tally).iterate();
        } catch (Stop stop) {
            return tally.atBestPoint(stop);
        }
    }

    private Result iterate() {
        boolean stopAsked = observe(0, 0, Double.NaN);
        while (true) {
            Optional<String> met =
                    stopAsked ? Optional.of("the caller's test was met") : progress.testMet(current, work.g);
            if (met.isPresent()) {
                return tally.atCurrentPoint(Stop.converged(met.get()), current);
            }
            checkLimits();
            Heading heading = chooseHeading();
            SearchLine line = new SearchLine(
                    work, sampler, evidence, progress, heading, current, tally.iterations >= distrustUntil);
            if (line.search(algorithm.lineSearch()) instanceof LineSearch.Failed failed) {
                recover(failed.reason());
            } else if (!confirmed(line)) {
                distrust();
            } else {
                accept(heading, line);
                stopAsked = observe(line.step(), heading.beta(), heading.slope() / heading.gg());
            }
        }
    }

    private void checkLimits() {
        if (tally.iterations >= settings.limits().iterations()) {
            throw Stop.maxIterations(settings.limits().iterations());
        }
        evaluator.checkClock();
        if (warm && progress.stalledAt(current)) {
            throw evidence.explainStall();
        }
    }

    private Heading chooseHeading() {
        if (sampler.rescale(current)) {
            startAfresh();
        }
        restarted = tally.iterations > 0;
        if (!warm) {
            Heading heading = steering.afresh(current);
            if (!heading.descends()) {
                throw Stop.stalled();
            }
            return heading;
        }
        if (!algorithm.restart().restart(step)) {
            Optional<Heading> heading = steering.next(step);
            if (heading.isPresent()) {
                restarted = false;
                return heading.get();
            }
            if (!algorithm.restartOnAscent()) {
                throw Stop.notDescent();
            }
            tally.ascentRestarts++;
        }
        tally.restarts++;
        return steering.restart(step, current);
    }

    /** Only a real evaluation may end a run, so an estimate that would end it is evaluated first. */
    private boolean confirmed(SearchLine line) {
        boolean decisive = line.sample().estimated()
                && progress.testMet(line.sample(), work.otherG).isPresent();
        return !decisive || (line.confirm().isFinite() && line.sample().value() <= current.value() + line.noise());
    }

    private void accept(Heading heading, SearchLine line) {
        work.moveTo(line.point());
        step.update(heading, line.step(), current, line.sample(), ++tally.iterations);
        current = line.sample();
        warm = true;
    }

    /** After a failed search, tries again along −g, if that is allowed and has not proved fruitless. */
    private void recover(String reason) {
        if (current.estimated()) {
            distrust();
        } else if (progress.normMet(sampler.bestNorm()) && progress.mayRetry()) {
            warm = false;
            current = evaluateAsCurrent(work.best);
        } else if ((warm || evidence.gainedBeforeEdge(current.value()))
                && algorithm.restartOnAscent()
                && progress.mayRetry()) {
            fallBack();
        } else {
            throw evidence.explain(reason, current.value());
        }
    }

    private void distrust() {
        pause = Math.min(2 * pause, Integer.MAX_VALUE);
        distrustUntil = tally.iterations + pause;
        fallBack();
    }

    /** Starts afresh here, unless a point seen earlier is lower by more than rounding. */
    private void fallBack() {
        tally.ascentRestarts++;
        startAfresh();
        if (sampler.hasSeenBelow(current.value() - evidence.noise())) {
            current = evaluateAsCurrent(work.best);
        }
    }

    private void startAfresh() {
        tally.restarts += tally.iterations > 0 ? 1 : 0;
        warm = false;
        current = evaluateAsCurrent(work.x);
    }

    private Sample evaluateAsCurrent(double[] point) {
        Sample sample = sampler.sample(point);
        if (!sample.isFinite()) {
            // An interpolated point may lie outside the domain.
            if (point != work.best) {
                return evaluateAsCurrent(work.best);
            }
            throw Stop.edgeOfDomain();
        }
        work.moveTo(point);
        return sample;
    }

    /** Tells the observers of the current point, and returns whether one of them asks to stop there. */
    private boolean observe(double alpha, double beta, double descent) {
        if (settings.observers().isEmpty()) {
            return false;
        }
        Iteration iteration = new Snapshot(
                tally.iterations,
                sampler.callersValue(current.value()),
                current.gradientNorm(),
                current.estimated(),
                alpha,
                beta,
                descent,
                restarted,
                evaluator.values(),
                evaluator.gradients());
        boolean stopAsked = false;
        for (Settings.Observer observer : settings.observers()) {
            stopAsked |= observer.test(iteration, work.x::clone);
        }
        if (stopAsked && current.estimated()) {
            // The caller has seen only an estimate: ask again with the real thing.
            Sample real = sampler.sample(work.x);
            if (!real.isFinite()) {
                distrust();
                return false;
            }
            work.moveTo(work.x);
            current = real;
            warm = false;
            return observe(alpha, beta, descent);
        }
        return stopAsked;
    }
}

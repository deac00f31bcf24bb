package io.conjugate.core.internal.solver;

import io.conjugate.api.Vec;
import io.conjugate.core.internal.checkpoint.Archive;
import io.conjugate.core.internal.convergence.Examination;
import io.conjugate.core.internal.convergence.Finding;
import io.conjugate.core.internal.convergence.Precision;
import io.conjugate.core.internal.convergence.Schedule;
import io.conjugate.core.internal.convergence.Schedule.Cause;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stopping test of a run with no tolerance. It has points examined when they are due, and acts on what is found. */
final class NewtonTest implements StoppingTest {
    /** The whole Hessian is always measured up to this many free variables. */
    private static final int SMALL = 100;

    /** The same where only some digits of f are wanted: up to here it costs no more than the probes that stand in. */
    private static final int TINY = 8;

    /** Beyond that it is measured if the run has taken this many steps for each variable. */
    private static final int STEPS_FOR_EACH = 8;

    /** Examinations make a poor method, so they may move a run on only so often. */
    private static final int MOST_MOVES = 30;

    private final Settings settings;
    private final State state;
    private final Precision precision;
    private final Schedule schedule;
    private int noted;
    private int moves;

    /** Whether the last examination found more noise than was known. */
    private boolean isNoiseNew;

    /** Why the current point, or the one that the run has been sent to, is to be examined. */
    private Cause due = Cause.NONE;

    /** How the run ends at the point that it has been sent to. */
    private @Nullable Ending arrival;

    /** The impasse that the examination is about, which a move clears from the state. */
    private @Nullable Impasse impasse;

    NewtonTest(Settings settings, State state) {
        this.settings = settings;
        this.state = state;
        precision = Precision.of(settings.goal().digits(), settings.goal().wholeHessian());
        schedule = new Schedule(precision);
    }

    /**
     * The half of the test that says whether the point is due, and has it evaluated if it is only an estimate. It comes
     * before the caller's listeners, so that they see the point at which the run may end.
     */
    Verdict prepare() {
        if (due == Cause.NONE && arrival == null) {
            impasse = state.impasse;
            due = impasse != null || state.current.gradient().free() == 0 ? Cause.QUIET : noteStep();
        }
        if ((state.impasse != null && !state.impasse.mayBeMinimum())
                || (due == Cause.CRAWL && state.work.n > affordable(due))) {
            due = Cause.NONE;
        }
        return due != Cause.NONE && state.current.estimated() ? new Verdict.MoveTo(state.work.x, false) : Verdict.GO_ON;
    }

    @Override
    public Verdict check() {
        Cause cause = due;
        due = Cause.NONE;
        if (arrival != null && state.impasse == null) {
            return arrival;
        }
        if (cause == Cause.NONE) {
            return Verdict.GO_ON;
        }
        boolean seenLower = state.sampler.hasSeenBelow(state.current.value() - state.noise.at(state.current));
        return seenLower && state.work.best != state.work.x ? examineAt(state.work.best, false, cause) : examine(cause);
    }

    private Cause noteStep() {
        if (noted == state.iterations || !state.warm) {
            return Cause.NONE;
        }
        noted = state.iterations;
        StepProducts step = state.lastStep;
        double scale = state.sampler.scale();
        // By the slopes, which keep their digits when f has none left.
        double gain = Math.abs(step.dot(Vec.G, Vec.S) + step.dot(Vec.G_PREV, Vec.S)) / 2;
        double next = Math.abs(step.dot(Vec.G, Vec.G) / step.dot(Vec.Y, Vec.Y) * step.dot(Vec.S, Vec.Y));
        int order = state.work.n <= affordable(Cause.QUIET) ? state.work.n : 0;
        return schedule.note(gain / scale, next / scale, state.current.value() / scale, order);
    }

    /** The most free variables whose whole Hessian is to be measured. */
    private int affordable(Cause cause) {
        int cheap = Math.min(Examination.MOST_VARIABLES, state.iterations / STEPS_FOR_EACH);
        if (cause == Cause.CRAWL) {
            return cheap;
        }
        return precision.forCovariance()
                ? Examination.MOST_VARIABLES
                : Math.max(cheap, precision.ofValueAlone() ? TINY : SMALL);
    }

    private Verdict examineAt(double[] point, boolean isStep, Cause cause) {
        due = cause;
        return new Verdict.MoveTo(point, isStep);
    }

    private Verdict examine(Cause cause) {
        RunSite site = new RunSite(state);
        boolean mayStep = state.iterations < settings.limits().iterations();
        Optional<double[]> zero = mayStep ? Examination.lowerAtZero(site) : Optional.empty();
        if (zero.isPresent()) {
            impasse = null;
            return examineAt(zero.get(), true, cause);
        }
        Examination exam = new Examination(site, precision);
        Finding found = exam.run(affordable(cause), impasse != null, state.iterations);
        isNoiseNew = exam.noise() > site.noise() && !isNoiseNew;
        if (isNoiseNew) {
            // The searches have been misled by values, and may get further by slopes.
            state.noise.measure(exam.band(), state.current.value());
        }
        double[] point = found.point();
        if (point != null && !mayStep) {
            return state.endings.maxIterations(settings.limits().iterations());
        }
        FindingText text = new FindingText(state, precision, exam.noise());
        boolean mayEnd = switch (found.kind()) {
            case POSITIVE, SAMPLED -> true;
            case LOWER, UNDECIDED -> false;
            // Scales that were shrunk before the noise was known may be too short to show any curvature.
            default -> !(isNoiseNew && exam.hasShrunkScales());
        };
        if (mayEnd) {
            arrival = text.ending(found);
            return point == null ? arrival : new Verdict.MoveTo(point, true);
        }
        schedule.examined(point != null, exam.energy() / state.sampler.scale());
        return goOn(found, text);
    }

    /** After a finding that settles nothing. With no new point or noise, a method that was stuck stays so. */
    private Verdict goOn(Finding found, FindingText text) {
        double[] point = found.point();
        if (point != null || isNoiseNew) {
            return ++moves > MOST_MOVES
                    ? text.tooSlow()
                    : new Verdict.MoveTo(point == null ? state.work.x : point, point != null);
        }
        if (impasse != null) {
            return text.undecided(impasse.ending(), found);
        }
        return state.current.gradient().free() == 0 ? text.undecided(state.endings.stalled(), found) : Verdict.GO_ON;
    }

    @Override
    public void exchange(Archive archive) {
        schedule.exchange(archive.part("schedule"));
        noted = archive.count("noted", noted);
        isNoiseNew = archive.flag("isNoiseNew", isNoiseNew);
        moves = archive.count("moves", moves);
    }
}

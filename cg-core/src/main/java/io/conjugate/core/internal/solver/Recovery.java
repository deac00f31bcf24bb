package io.conjugate.core.internal.solver;

import io.conjugate.core.internal.checkpoint.Archive;

/** What a method does when a search fails, an interpolated point proves wrong, or its steps gain nothing. */
final class Recovery {
    /** Failed searches allowed with no new low of value or gradient. */
    private static final int RETRIES = 3;

    private final State state;
    private final LineDiagnosis diagnosis;
    private final Tolerances tolerances;
    private final StallDetector stall;
    private final boolean mayRestart;

    /** Interpolation is off until this iteration; each estimate that proves wrong doubles the pause. */
    private long distrustUntil;

    private long pause = 4;
    private int retries;

    Recovery(State state, LineDiagnosis diagnosis, Tolerances tolerances, boolean mayRestart) {
        this.state = state;
        this.diagnosis = diagnosis;
        this.tolerances = tolerances;
        this.mayRestart = mayRestart;
        stall = new StallDetector(state.work.n);
    }

    boolean trustsEstimates() {
        return state.iterations >= distrustUntil;
    }

    /** Reports an impasse if steps are accepted and yet gain nothing. */
    void watchForStall(boolean climbed) {
        if (state.warm) {
            stall.note(state.current.value() / state.sampler.scale(), state.current.gradientNorm(), climbed);
            retries = stall.atNewLow() ? 0 : retries;
            state.impasse = stall.stalled() ? diagnosis.explainStall() : null;
        }
    }

    /** Tries again along −g, if that is allowed and has not proved fruitless. */
    void afterFailedSearch(String reason) {
        double value = state.current.value();
        if (state.current.estimated()) {
            distrust();
        } else if (tolerances.normMet(state.sampler.bestNorm()).isPresent() && ++retries <= RETRIES) {
            jump(state.work.best);
        } else if ((state.warm || diagnosis.gainedBeforeEdge(value)) && mayRestart && ++retries <= RETRIES) {
            fallBack();
        } else {
            state.impasse = diagnosis.explain(reason, value);
        }
    }

    /** Gives a run that has been moved on its full allowance again. */
    void reset() {
        retries = 0;
        stall.reset();
    }

    /** Suspends interpolation, and goes back to a point that is really evaluated. */
    void distrust() {
        pause = Math.min(2 * pause, Integer.MAX_VALUE);
        distrustUntil = state.iterations + pause;
        fallBack();
    }

    /** Evaluates the current point again, and forgets how the run came there. */
    void startAfresh() {
        state.restarts += state.iterations > 0 ? 1 : 0;
        jump(state.work.x);
    }

    /** Starts afresh here, unless a point seen earlier is lower by more than rounding. */
    private void fallBack() {
        state.ascentRestarts++;
        startAfresh();
        if (state.impasse == null && state.sampler.hasSeenBelow(state.current.value() - diagnosis.noise())) {
            jump(state.work.best);
        }
    }

    /** The best point is the second choice, since an interpolated one may lie outside the domain. */
    private void jump(double[] point) {
        if (!state.jump(point) && (point == state.work.best || !state.jump(state.work.best))) {
            state.impasse = new Impasse(state.endings.edgeOfDomain(), false);
        }
    }

    void exchange(Archive archive) {
        stall.exchange(archive);
        distrustUntil = archive.count("distrustUntil", distrustUntil);
        pause = archive.count("pause", pause);
        retries = archive.count("retries", retries);
    }
}

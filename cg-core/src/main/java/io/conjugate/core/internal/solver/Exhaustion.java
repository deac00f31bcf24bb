package io.conjugate.core.internal.solver;

/** The last test: it ends a run whose method sees no way on, or that has reached a limit or been cancelled. */
record Exhaustion(Settings.Limits limits, State state) implements StoppingTest {
    @Override
    public Verdict check() {
        if (state.impasse != null) {
            return state.impasse.ending();
        }
        if (state.iterations >= limits.iterations()) {
            return state.endings.maxIterations(limits.iterations());
        }
        Ending late = state.evaluator.interruption();
        return late == null ? Verdict.GO_ON : late;
    }
}

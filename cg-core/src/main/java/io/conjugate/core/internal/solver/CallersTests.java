package io.conjugate.core.internal.solver;

import io.conjugate.api.Iteration;
import io.conjugate.formula.rule.StopFormula;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows each new iterate to the caller's listeners and tests. */
final class CallersTests implements StoppingTest {
    private final List<Settings.Observer> observers;
    private final @Nullable StopFormula condition;
    private final State state;
    private int shown = -1;

    /** Whether a step led to the iterate that was last shown. */
    private boolean afterStep;

    /** Whether a test has passed on an estimate, and is to be asked again once that has been evaluated. */
    private boolean confirming;

    CallersTests(Settings settings, State state) {
        this.observers = settings.observers();
        this.condition = settings.goal().condition();
        this.state = state;
    }

    @Override
    public Verdict check() {
        boolean again = confirming && state.impasse == null;
        confirming = false;
        if ((observers.isEmpty() && condition == null) || (shown == state.iterations && !again)) {
            return Verdict.GO_ON;
        }
        shown = state.iterations;
        afterStep = again ? afterStep : state.warm;
        Iteration iteration = state.report();
        boolean holds = condition != null && condition.holds(new StopPoint(state, afterStep));
        boolean passes = holds;
        for (Settings.Observer observer : observers) {
            passes |= observer.test(iteration, state.work.x::clone);
        }
        if (!passes) {
            return Verdict.GO_ON;
        }
        confirming = state.current.estimated();
        return confirming
                ? new Verdict.MoveTo(state.work.x, false)
                : Ending.byCaller(holds ? "the stopping condition holds" : "the caller's test was met");
    }
}

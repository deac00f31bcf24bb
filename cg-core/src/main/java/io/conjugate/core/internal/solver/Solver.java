package io.conjugate.core.internal.solver;

import io.conjugate.api.Iteration;
import io.conjugate.api.Objective;
import io.conjugate.api.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The loop: a method steps from state to state until a stopping test answers. The method does not know why a run ends,
 * and the loop does not know which method it has. It throws only what the objective, a plugin or a checkpoint throws.
 */
public final class Solver {
    private final State state;
    private final IterativeMethod method;
    private final StoppingTest test;
    private final Checkpoints checkpoints;
    private @Nullable Result result;

    /** Evaluates the start, takes up any checkpoint, and asks the tests about that point. */
    public Solver(Settings settings, Objective objective, double[] start, boolean maximize) {
        state = new State(settings, objective, start, maximize);
        Tolerances tolerances = new Tolerances(settings.goal(), state);
        method = new LineSearchMethod(settings.algorithm(), state, tolerances);
        List<StoppingTest> tests = new ArrayList<>(List.of(new CallersTests(settings, state), tolerances));
        if (settings.goal().needsNewtonTest()) {
            NewtonTest newton = new NewtonTest(settings, state);
            tests.add(0, newton::prepare);
            tests.add(newton);
        }
        tests.add(new Exhaustion(settings.limits(), state));
        test = StoppingTest.any(tests);
        checkpoints = new Checkpoints(settings, state, archive -> {
            state.exchange(archive.part("state"));
            method.exchange(archive.part("method"));
            test.exchange(archive.part("tests"));
        });
        run(() -> method.start().ifPresentOrElse(this::end, () -> {
            checkpoints.resume();
            consultTests();
        }));
    }

    /** Runs to the end. */
    public Result finish() {
        while (step()) {
            // Each turn is one iteration.
        }
        return result();
    }

    /** Goes on to the next iterate or to the end, and returns whether the run can go further. */
    public boolean step() {
        int before = state.iterations;
        run(() -> {
            while (result == null && state.iterations == before) {
                method.step();
                consultTests();
            }
        });
        return result == null;
    }

    private void consultTests() {
        checkpoints.mark();
        Verdict verdict = test.check();
        while (verdict instanceof Verdict.MoveTo move) {
            method.moveTo(move.point(), move.isStep());
            verdict = test.check();
        }
        if (verdict instanceof Ending ending) {
            end(ending);
        }
    }

    /** Does work that a limit may interrupt at any evaluation. However the run stops, its last state is saved. */
    private void run(Runnable work) {
        try {
            work.run();
        } catch (Evaluator.Refusal refusal) {
            end(refusal.ending);
        } catch (RuntimeException thrown) {
            checkpoints.saveAfter(thrown);
            throw thrown;
        }
    }

    private void end(Ending ending) {
        result = RunResult.of(ending, state);
        checkpoints.save();
    }

    /** The current iterate. */
    public Iteration iteration() {
        return state.report();
    }

    /** A copy of the current point. */
    public double[] point() {
        return state.work.x.clone();
    }

    /** How the run ended. One that has not is cancelled first. */
    public Result result() {
        if (result == null) {
            state.evaluator.cancel();
            end(state.endings.cancelled());
        }
        return Objects.requireNonNull(result);
    }
}

package io.conjugate.benchmarks;

import io.conjugate.api.Objective;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.hipparchus.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;

/** Hipparchus's Polak–Ribière CG with its default line search, stopped at a gradient norm of 1e-6. */
final class HipparchusRun {
    private static final int MAX_VALUES = 200_000;

    private final Objective.WithValue objective;
    private long evaluations;
    private boolean converged;

    private HipparchusRun(Objective.WithValue objective) {
        this.objective = objective;
    }

    static Timing time(Objective.WithValue objective, double[] start) {
        HipparchusRun run = new HipparchusRun(objective);
        long began = System.nanoTime();
        boolean finished = run.optimize(start);
        return new Timing(1e-9 * (System.nanoTime() - began), run.evaluations, finished && run.converged);
    }

    private boolean optimize(double[] start) {
        try {
            new NonLinearConjugateGradientOptimizer(
                            NonLinearConjugateGradientOptimizer.Formula.POLAK_RIBIERE,
                            (iteration, before, after) -> converged)
                    .optimize(
                            new MaxEval(MAX_VALUES),
                            new ObjectiveFunction(this::value),
                            new ObjectiveFunctionGradient(this::gradient),
                            GoalType.MINIMIZE,
                            new InitialGuess(start));
            return true;
        } catch (MathRuntimeException gaveUp) {
            return false;
        }
    }

    private double value(double[] x) {
        evaluations++;
        return objective.value(x);
    }

    private double[] gradient(double[] x) {
        evaluations++;
        double[] gradient = new double[x.length];
        objective.valueAndGradient(x, gradient);
        double square = 0;
        for (double entry : gradient) {
            square += entry * entry;
        }
        converged = Math.sqrt(square) <= 1e-6;
        return gradient;
    }
}

package org.example.hipparchus;

import io.conjugate.core.Minimizer;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.MultivariateOptimizer;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.hipparchus.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;
import org.hipparchus.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer.Formula;

/** Runs the same Hipparchus code on Rosenbrock's function with either optimizer. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        for (MultivariateOptimizer optimizer : List.of(
                new NonLinearConjugateGradientOptimizer(Formula.POLAK_RIBIERE, new SimpleValueChecker(1e-12, 1e-14)),
                new ConjugateOptimizer(Minimizer.standard()))) {
            PointValuePair minimum = rosenbrock(optimizer, 10_000);
            System.out.printf(
                    "%s: %s after %d values%n",
                    optimizer.getClass().getSimpleName(),
                    Arrays.toString(minimum.getPoint()),
                    optimizer.getEvaluations());
        }
    }

    static PointValuePair rosenbrock(MultivariateOptimizer optimizer, int maxEvaluations) {
        return optimizer.optimize(
                new MaxEval(maxEvaluations),
                new ObjectiveFunction(x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2)),
                new ObjectiveFunctionGradient(x ->
                        new double[] {-400 * x[0] * (x[1] - x[0] * x[0]) - 2 * (1 - x[0]), 200 * (x[1] - x[0] * x[0])}),
                GoalType.MINIMIZE,
                new InitialGuess(new double[] {-1.2, 1}));
    }
}

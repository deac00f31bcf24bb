package org.example.hipparchus;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.conjugate.core.Minimizer;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.junit.jupiter.api.Test;

class ConjugateOptimizerTest {
    private final ConjugateOptimizer optimizer = new ConjugateOptimizer(Minimizer.standard());

    @Test
    void minimises() {
        assertArrayEquals(new double[] {1, 1}, Main.rosenbrock(optimizer, 1000).getPoint(), 1e-5);
    }

    @Test
    void maximises() {
        PointValuePair top = optimizer.optimize(
                new MaxEval(100),
                new ObjectiveFunction(x -> Math.sin(x[0])),
                new ObjectiveFunctionGradient(x -> new double[] {Math.cos(x[0])}),
                GoalType.MAXIMIZE,
                new InitialGuess(new double[] {1}));

        assertEquals(Math.PI / 2, top.getPoint()[0], 1e-5);
        assertEquals(1, top.getValue(), 1e-10);
    }

    @Test
    void keepsTheBudgetOfHipparchus() {
        assertThrows(MathIllegalStateException.class, () -> Main.rosenbrock(optimizer, 5));
    }
}

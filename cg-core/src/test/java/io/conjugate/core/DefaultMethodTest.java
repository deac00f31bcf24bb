package io.conjugate.core;

import static io.conjugate.core.Objectives.bowl;
import static io.conjugate.core.Objectives.spread;
import static io.conjugate.core.Objectives.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.conjugate.api.Direction;
import io.conjugate.api.DirectionRule;
import io.conjugate.api.FirstStep;
import io.conjugate.api.History;
import io.conjugate.api.MemoryRule;
import io.conjugate.api.Objective;
import io.conjugate.api.Result;
import io.conjugate.api.Step;
import io.conjugate.api.Vec;
import io.conjugate.core.plugin.Origin;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultMethodTest {
    @Test
    void endsOnAQuadraticInAsManyStepsAsItHasEigenvaluesAtOneEvaluationEach() {
        Objective bowl = bowl(vector(5000, i -> 1 + i % 7));

        Result result = Minimizer.builder().tolerance(1e-6).build().minimize(bowl, new double[5000]);

        assertThat(result.converged()).isTrue();
        assertThat(result.iterations()).isEqualTo(7);
        assertThat(result.gradientEvaluations())
                .as("the start, the steps, and one to confirm")
                .isEqualTo(9);
        assertThat(result.value()).isEqualTo(Objectives.valueOf(bowl, result.x()));
    }

    @Test
    void keepsConjugacyOnASmallIllConditionedQuadratic() {
        Result result = Minimizer.standard().minimize(bowl(spread(40, 1e9)), new double[40]);

        assertThat(result.converged()).isTrue();
        assertThat(result.iterations()).isLessThanOrEqualTo(2 * 40);
    }

    /** In its own units this is a well-conditioned function, which takes a few dozen steps. */
    @ParameterizedTest
    @ValueSource(ints = {300, 3000})
    void learnsTheUnitsOfEachVariable(int n) {
        double[] units = spread(n, 1e4);
        Objective stretched = (x, g) -> {
            Arrays.setAll(g, i -> Math.sinh(x[i] / units[i] - 1) / units[i]);
            return IntStream.range(0, n)
                    .mapToDouble(i -> Math.cosh(x[i] / units[i] - 1) - 1)
                    .sum();
        };
        MinimizerBuilder brief = Minimizer.builder().targetValue(1e-10).maxIterations(300);

        assertThat(brief.build().minimize(stretched, new double[n]).value()).isLessThanOrEqualTo(1e-10);
        assertThat(brief.method("lbfgs")
                        .build()
                        .minimize(stretched, new double[n])
                        .value())
                .isGreaterThan(1);
    }

    @Test
    void tenMillionVariablesFitAGigabyteWithTheirStart() {
        assertThat(Minimizer.standard().bytesNeeded(10_000_000) + 80_000_000).isLessThan(950_000_000);
    }

    @Test
    void findsAMinimumCloseToTheEdgeOfTheDomain() {
        Objective entropy = (x, g) -> {
            Arrays.setAll(g, i -> Math.log(x[i]) + 1 + i / 4.0);
            return IntStream.range(0, x.length)
                    .mapToDouble(i -> x[i] * (g[i] - 1))
                    .sum();
        };

        Result result = Minimizer.standard().minimize(entropy, vector(40, i -> 1));

        assertThat(result.converged()).isTrue();
        assertThat(result.x()).containsExactly(vector(40, i -> Math.exp(-1 - i / 4.0)), within(1e-6));
    }

    @Test
    void solvesBrownsBadlyScaledFunction() {
        Objective brown = (x, g) -> {
            double product = x[0] * x[1] - 2;
            g[0] = 2 * (x[0] - 1e6) + 2 * product * x[1];
            g[1] = 2 * (x[1] - 2e-6) + 2 * product * x[0];
            return Math.pow(x[0] - 1e6, 2) + Math.pow(x[1] - 2e-6, 2) + product * product;
        };

        Result result = Minimizer.standard().minimize(brown, new double[] {1, 1});

        assertThat(result.converged()).isTrue();
        assertThat(result.x()[0]).isCloseTo(1e6, within(1e-5));
        assertThat(result.x()[1]).isCloseTo(2e-6, within(1e-15));
    }

    @Test
    void anEstimateThatProvesWrongIsNotReported() {
        // The wave vanishes, with its slope, at the start and at the first trial, so the line looks like a parabola.
        Objective deceptive = Objectives.scalar(
                x -> x * x + Math.pow(Math.sin(Math.PI * (x - 1) / 2), 2) * (1 + x) / 2,
                x -> 2 * x
                        + Math.PI / 2 * Math.sin(Math.PI * (x - 1)) * (1 + x) / 2
                        + Math.pow(Math.sin(Math.PI * (x - 1) / 2), 2) / 2);
        FirstStep twoUnits = new FirstStep() {
            @Override
            public double next(Step last, double slope, double length) {
                return 1;
            }

            @Override
            public double initial(Origin origin) {
                return 2 / origin.gradientNorm();
            }
        };

        Result result = Minimizer.builder().firstStep(twoUnits).build().minimize(deceptive, new double[] {5});

        assertThat(result.converged()).isTrue();
        assertThat(Objectives.gradientNormOf(deceptive, result.x())).isLessThanOrEqualTo(1e-6);
    }

    /** With exact searches on a quadratic, L-BFGS of any memory takes the steps of linear CG. */
    @ParameterizedTest
    @ValueSource(strings = {"lbfgs(memory=1)", "lbfgs(memory=3)", "cg-lbfgs(memory=2)", "cg-lbfgs"})
    void memoryMethodsFollowLinearCg(String method) {
        Objective bowl = bowl(spread(30, 50));
        MinimizerBuilder exact = Minimizer.builder().lineSearch("exact").maxIterations(8);

        assertThat(exact.method(method).build().minimize(bowl, new double[30]).x())
                .containsExactly(
                        exact.method("fr")
                                .build()
                                .minimize(bowl, new double[30])
                                .x(),
                        within(1e-10));
    }

    private static Result wrapped(int n, UnaryOperator<Direction> change) {
        MemoryRule inner = Plugins.standard().get(MemoryRule.class, "auto");
        MemoryRule outer = new MemoryRule() {
            @Override
            public int pairs(int dimension) {
                return inner.pairs(dimension);
            }

            @Override
            public DirectionRule start(History history) {
                DirectionRule rule = inner.start(history);
                return step -> change.apply(rule.direction(step));
            }
        };
        return Minimizer.builder()
                .method(outer)
                .lineSearch(inner.preferredLineSearch())
                .tolerance(1e-6)
                .build()
                .minimize(Objectives.ROSENBROCK, Objectives.rosenbrockStart(n));
    }

    private static Direction times(double factor, Direction direction) {
        Direction copy = Direction.of(0, Vec.G);
        for (Vec vector : Vec.values()) {
            copy = copy.plus(factor * direction.coefficient(vector), vector);
        }
        return copy.withPairs(
                vector(direction.pairs(), i -> factor * direction.coefficientOfS(i)),
                vector(direction.pairs(), i -> factor * direction.coefficientOfY(i)));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 2000})
    void aPluginMayCopyScaleOrAddToItsDirections(int n) {
        Result plain = Minimizer.builder()
                .tolerance(1e-6)
                .build()
                .minimize(Objectives.ROSENBROCK, Objectives.rosenbrockStart(n));

        assertThat(wrapped(n, d -> times(1, d)).x()).containsExactly(plain.x());
        assertThat(wrapped(n, d -> d.plus(0, Vec.D)).x()).containsExactly(plain.x());
        for (Result changed : List.of(wrapped(n, d -> times(0.99, d)), wrapped(n, d -> d.plus(1e-3, Vec.S)))) {
            assertThat(changed.converged()).isTrue();
            assertThat(changed.x()).isNotEqualTo(plain.x());
            assertThat(changed.iterations()).isLessThan(2 * plain.iterations());
        }
    }
}

package io.conjugate.core;

import static io.conjugate.core.Objectives.ROSENBROCK;
import static io.conjugate.core.Objectives.bowl;
import static io.conjugate.core.Objectives.gradientNormOf;
import static io.conjugate.core.Objectives.rosenbrockStart;
import static io.conjugate.core.Objectives.spread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.conjugate.api.Iteration;
import io.conjugate.api.Objective;
import io.conjugate.api.Result;
import io.conjugate.api.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The tests for convergence, and what listeners see. */
class StoppingTest {
    private static final Objective BOWL = bowl(spread(400, 1e3));

    @Test
    void aRelativeToleranceIsAShareOfTheFirstGradient() {
        double first = gradientNormOf(BOWL, new double[400]);

        Result result = Minimizer.builder()
                .method("lbfgs")
                .relativeTolerance(1e-3)
                .build()
                .minimize(BOWL, new double[400]);

        assertThat(result.converged()).isTrue();
        assertThat(gradientNormOf(BOWL, result.x())).isBetween(1e-4 * first, 1e-3 * first);
    }

    @Test
    void theLargestEntryMayPassWhileTheNormDoesNot() {
        Result result = Minimizer.builder()
                .method("lbfgs")
                .largestEntryTolerance(1e-2)
                .build()
                .minimize(BOWL, new double[400]);

        double[] g = new double[400];
        BOWL.valueAndGradient(result.x(), g);
        assertThat(result.converged()).isTrue();
        assertThat(g).containsExactly(new double[400], within(1e-2));
        assertThat(result.gradientNorm()).isGreaterThan(1e-2);
    }

    @Test
    void aTargetValueEndsTheRunEarly() {
        Result result = Minimizer.builder().targetValue(1).build().minimize(ROSENBROCK, rosenbrockStart(2));

        assertThat(result.message()).contains("target");
        assertThat(result.stoppedByCaller()).isFalse();
        assertThat(result.value()).isBetween(1e-3, 1.0);
    }

    @Test
    void theCallersTestPassesOnlyAtAnEvaluatedPoint() {
        List<Iteration> seen = new ArrayList<>();

        Result result = Minimizer.builder()
                .listener(seen::add)
                .stopWhen(iteration -> iteration.number() == 5)
                .build()
                .minimize(BOWL, new double[400]);

        assertThat(result.converged()).isTrue();
        assertThat(result.stoppedByCaller()).isTrue();
        assertThat(result.curvature()).isEqualTo(Result.Curvature.UNCHECKED);
        assertThat(result.iterations()).isEqualTo(5);
        assertThat(seen).anyMatch(Iteration::estimated);
        assertThat(seen.get(seen.size() - 1).estimated()).isFalse();
        assertThat(result.value()).isEqualTo(Objectives.valueOf(BOWL, result.x()));
    }

    @Test
    void maximisingKeepsTheCallersSign() {
        Objective hill = Objectives.affine(ROSENBROCK, -1, 7);
        List<Double> values = new ArrayList<>();

        Result top = Minimizer.builder()
                .listener(iteration -> values.add(iteration.value()))
                .build()
                .maximize(hill, rosenbrockStart(2));
        Result onTheWay = Minimizer.builder().targetValue(6).build().maximize(hill, rosenbrockStart(2));

        assertThat(top.x()).containsExactly(new double[] {1, 1}, within(1e-5));
        assertThat(top.value()).isCloseTo(7, within(1e-10));
        assertThat(values.get(0)).isCloseTo(7 - 24.2, within(1e-12));
        assertThat(onTheWay.value()).isBetween(6.0, 6.999);
    }

    @Test
    void theStartAndWhatAListenerKeepsNeverChange() {
        double[] start = rosenbrockStart(2);
        Map<Iteration, double[]> path = new LinkedHashMap<>();

        Result result =
                Minimizer.builder().method("hz").pathListener(path::put).build().minimize(ROSENBROCK, start);
        result.x()[0] = 99;

        assertThat(start).containsExactly(-1.2, 1);
        assertThat(result.x()[0]).isCloseTo(1, within(1e-5));
        assertThat(path).hasSize(result.iterations() + 1);
        path.forEach(
                (iteration, x) -> assertThat(Objectives.valueOf(ROSENBROCK, x)).isEqualTo(iteration.value()));
    }

    @Test
    void aBetaThatIsNotFiniteRestartsOrStopsAsSet() {
        MinimizerBuilder broken = Minimizer.builder().method(step -> Double.NaN).tolerance(1e-8);
        Objective bowl = bowl(new double[] {1, 3});

        Result restarted = broken.build().minimize(bowl, new double[2]);
        Result stopped = broken.onAscent(Minimizer.OnAscent.STOP).build().minimize(bowl, new double[2]);

        assertThat(restarted.converged()).isTrue();
        assertThat(restarted.ascentRestarts()).isEqualTo(restarted.restarts()).isEqualTo(restarted.iterations() - 1);
        assertThat(stopped.status()).isEqualTo(Status.NOT_DESCENT);
        assertThat(stopped.iterations()).isEqualTo(1);
    }

    @Test
    void aRestartRulesRestartsAreCountedApart() {
        Result result = Minimizer.builder()
                .method("fr")
                .lineSearch("exact")
                .restart("every(period=3)")
                .maxIterations(10)
                .build()
                .minimize(BOWL, new double[400]);

        assertThat(result.restarts()).as("after steps 3, 6 and 9").isEqualTo(3);
        assertThat(result.ascentRestarts()).isZero();
    }
}

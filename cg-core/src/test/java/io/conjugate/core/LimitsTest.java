package io.conjugate.core;

import static io.conjugate.core.Objectives.ROSENBROCK;
import static io.conjugate.core.Objectives.rosenbrockStart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.conjugate.api.BadInputException;
import io.conjugate.api.LineSearch;
import io.conjugate.api.Result;
import io.conjugate.api.Status;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    private static final String ALL = "io.conjugate.core.Objectives#minimizers";

    @ParameterizedTest
    @MethodSource(ALL)
    void aBudgetStopsTheRunWhereverItFalls(Minimizer minimizer) {
        for (int budget = 2; budget < 40; budget++) {
            Recorded objective = new Recorded(ROSENBROCK);

            Result result =
                    minimizer.toBuilder().maxEvaluations(budget).build().minimize(objective, rosenbrockStart(2));

            assertThat(result.status()).isEqualTo(Status.MAX_EVALUATIONS);
            assertThat(objective.values + objective.gradients).isBetween(budget - 1L, (long) budget);
            assertHonest(result, objective);
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aCancelStopsTheRunWhereverItFalls(Minimizer minimizer) {
        for (int calls = 1; calls < 20; calls++) {
            Recorded objective = new Recorded(ROSENBROCK);
            int allowed = calls;

            Result result = minimizer.toBuilder()
                    .cancelWhen(() -> objective.values >= allowed)
                    .build()
                    .minimize(objective, rosenbrockStart(2));

            assertThat(result.status()).isEqualTo(Status.CANCELLED);
            assertThat(objective.values).isEqualTo(calls);
            assertHonest(result, objective);
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void theLimitOnIterationsIsExact(Minimizer minimizer) {
        Recorded objective = new Recorded(ROSENBROCK);

        Result result = minimizer.toBuilder().maxIterations(3).build().minimize(objective, rosenbrockStart(2));

        assertThat(result.status()).isEqualTo(Status.MAX_ITERATIONS);
        assertThat(result.iterations()).isEqualTo(3);
        assertHonest(result, objective);
    }

    @Test
    void anInterruptCancelsAndStaysSet() {
        Thread.currentThread().interrupt();
        Result result = Minimizer.standard().minimize(ROSENBROCK, rosenbrockStart(2));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isEqualTo(Status.CANCELLED);
    }

    @Test
    void aTimeLimitStillEvaluatesTheStart() {
        Result result =
                Minimizer.builder().timeLimit(Duration.ofNanos(1)).build().minimize(ROSENBROCK, rosenbrockStart(2));

        assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(result.value()).isCloseTo(24.2, within(1e-12));
    }

    @Test
    void aSearchThatNeverEndsIsCutOff() {
        LineSearch endless = (line, first) -> {
            while (true) {
                line.at(first);
            }
        };

        Result result = Minimizer.builder().lineSearch(endless).build().minimize(ROSENBROCK, rosenbrockStart(2));

        assertThat(result.converged()).isFalse();
        assertThat(result.functionEvaluations()).isEqualTo(2);
    }

    @Test
    void badSettingsAreRefusedBeforeAnyWork() {
        assertThatThrownBy(() -> Minimizer.builder().tolerance(-1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("-1");
        assertThatThrownBy(() -> Minimizer.builder().threads(0)).hasMessageContaining("threads");
        assertThatThrownBy(() -> Minimizer.builder().method("lbfsg").build()).hasMessageContaining("lbfgs");
        assertThatThrownBy(() -> Minimizer.standard().minimize(ROSENBROCK, new double[0]))
                .hasMessageContaining("empty");
    }

    private static void assertHonest(Result result, Recorded objective) {
        assertThat(result.value()).isEqualTo(objective.lowest).isEqualTo(Objectives.valueOf(ROSENBROCK, result.x()));
        assertThat(result.functionEvaluations()).isEqualTo(objective.values);
        assertThat(result.gradientEvaluations()).isEqualTo(objective.gradients);
    }
}

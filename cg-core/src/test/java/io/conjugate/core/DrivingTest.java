package io.conjugate.core;

import static io.conjugate.core.NoTolerance.*;
import static io.conjugate.core.Objectives.*;
import static org.assertj.core.api.Assertions.*;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Result;
import io.conjugate.api.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A run that its caller drives, by steps or by ask and tell. */
class DrivingTest {
    private static final String ALL = "io.conjugate.core.Objectives#minimizers";

    static void assertSame(Result result, Result expected) {
        assertThat(List.of(result.status(), result.iterations(), result.value(), result.gradientNorm()))
                .isEqualTo(
                        List.of(expected.status(), expected.iterations(), expected.value(), expected.gradientNorm()));
        assertThat(result.x()).containsExactly(expected.x());
        assertThat(List.of(
                        result.functionEvaluations(),
                        result.gradientEvaluations(),
                        result.restarts(),
                        result.curvature()))
                .isEqualTo(List.of(
                        expected.functionEvaluations(),
                        expected.gradientEvaluations(),
                        expected.restarts(),
                        expected.curvature()));
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void stepsGiveTheBitsOfOneCall(Minimizer minimizer) {
        Run run = minimizer.start(ROSENBROCK, rosenbrockStart(2));
        assertThat(run.iteration().value()).isCloseTo(24.2, within(1e-12));
        for (int number = 1; run.step(); number++) {
            assertThat(run.iteration().number()).isEqualTo(number);
        }

        assertThat(run.step()).isFalse();
        assertSame(run.result(), minimizer.minimize(ROSENBROCK, rosenbrockStart(2)));
    }

    @Test
    void aRunThatIsLeftIsCancelledAtItsBestPoint() {
        Run run = Minimizer.builder().method("lbfgs").build().start(ROSENBROCK, rosenbrockStart(2));
        run.step();
        double[] x = run.x();

        assertThat(run.result().status()).isEqualTo(Status.CANCELLED);
        assertThat(run.result().x()).containsExactly(x);
        assertThat(run.step()).isFalse();
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void askAndTellGiveTheBitsOfOneCall(Minimizer minimizer) {
        try (AskTell run = minimizer.askTell(rosenbrockStart(2))) {
            for (Optional<double[]> x = run.ask(); x.isPresent(); x = run.ask()) {
                double[] g = new double[2];
                run.tell(ROSENBROCK.valueAndGradient(x.get(), g), g);
            }

            assertSame(run.result(), minimizer.minimize(ROSENBROCK, rosenbrockStart(2)));
        }
    }

    @Test
    void closingEndsTheThreadAndCountsOnlyWhatWasTold() throws InterruptedException {
        List<Thread> threads = new ArrayList<>();
        AskTell run = Minimizer.builder()
                .listener(at -> threads.add(Thread.currentThread()))
                .build()
                .askTell(numbers("3"));
        assertThatThrownBy(() -> run.tell(9, numbers("6"))).hasMessageContaining("ask()");
        assertThat(run.ask().orElseThrow()).containsExactly(3);
        assertThatThrownBy(() -> run.tell(9, numbers("6 0"))).isInstanceOf(BadInputException.class);
        run.tell(9, numbers("6"));

        Result result = run.result();
        threads.get(0).join();

        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        assertThat(result.value()).isEqualTo(9);
        assertThat(result.functionEvaluations()).isOne();
        assertThat(run.ask()).isEmpty();
    }

    @Test
    void whatTheRunThrowsReachesItsCaller() {
        IllegalStateException failure = new IllegalStateException();
        AskTell run = Minimizer.builder()
                .listener(at -> {
                    throw failure;
                })
                .build()
                .askTell(numbers("3"));
        run.ask();

        assertThatThrownBy(() -> run.tell(9, numbers("6"))).isSameAs(failure);
        assertThatThrownBy(() -> Minimizer.standard().askTell(new double[0])).hasMessageContaining("empty");
    }
}

package io.conjugate.tests.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Problem;
import io.conjugate.api.Result;
import io.conjugate.api.Status;
import io.conjugate.core.Minimizer;
import io.conjugate.core.MinimizerBuilder;
import io.conjugate.core.Plugins;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What theory says of the rules along real runs with an exact search. */
class IdentitiesTest {
    private static final int N = 8;

    private static BetaRule rule(String id) {
        return Plugins.standard().get(BetaRule.class, id);
    }

    private static MinimizerBuilder exact() {
        return Minimizer.builder().lineSearch("exact").onAscent(Minimizer.OnAscent.STOP);
    }

    private static Result run(MinimizerBuilder solver, String problem) {
        double[] start = new Random(7).doubles(N, 1, 2).toArray();
        return solver.build().minimize(Plugins.standard().get(Problem.class, problem), start);
    }

    /** Runs the first rule, and checks the second against it at each step. */
    private static void assertEqualAlongARun(BetaRule expected, BetaRule actual, String problem) {
        BetaRule both = step -> {
            double beta = expected.beta(step);
            assertThat(actual.beta(step)).isCloseTo(beta, within(1e-7 * (1 + Math.abs(beta))));
            return beta;
        };
        assertThat(run(exact().method(both).maxIterations(N - 1), problem).iterations())
                .isEqualTo(N - 1);
    }

    @ParameterizedTest
    @CsvSource({
        "hs, prp",
        "hs, ls",
        "fr, cd",
        "fr, dy",
        "hhus, hlscd",
        "hhus, hdy",
        "prp+, dk",
        "tmr1, nprp",
        "tmr1, dprp",
        "wyl, mrm",
        "rmil, mhs"
    })
    void theseAreOneMethodOnAnyFunction(String one, String other) {
        assertEqualAlongARun(rule(one), rule(other), "ext-wood");
    }

    @Test
    void fletcherReevesAndPolakRibiereAreNot() {
        assertThatThrownBy(() -> assertEqualAlongARun(rule("fr"), rule("prp"), "ext-wood"))
                .isInstanceOf(AssertionError.class);
    }

    @Test
    void onAQuadraticBsqIsDaiYuan() {
        assertEqualAlongARun(rule("dy"), rule("bsq"), "perturbed-quadratic");
    }

    @Test
    void onAQuadraticMsqIsTheMeanOfDaiYuanAndHestenesStiefel() {
        // Halving β spoils conjugacy, without which the two parents would be equal and any mean would do.
        BetaRule spoiled = step -> {
            double mean = (rule("dy").beta(step) + rule("hs").beta(step)) / 2;
            assertThat(rule("msq").beta(step)).isCloseTo(mean, within(1e-9));
            return mean / 2;
        };
        assertThat(run(exact().method(spoiled).maxIterations(N), "perturbed-quadratic")
                        .iterations())
                .isEqualTo(N);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hs",
                "fr",
                "prp",
                "prp+",
                "cd",
                "ls",
                "dy",
                "dl",
                "hz",
                "dk",
                "wyl",
                "bsq",
                "mbsq",
                "msq",
                "nrmi",
                "mrm",
                "dai",
                "nprp",
                "dprp",
                "tmr1",
                "ts",
                "hhus",
                "gn",
                "hdy",
                "hlscd",
                "hsdy",
                "hjhj",
                "ttprp",
                "tths",
                "spectral"
            })
    void aConjugateMethodEndsInNStepsOnAQuadratic(String id) {
        Result result = run(exact().method(id).tolerance(1e-9), "perturbed-quadratic");
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.iterations()).isEqualTo(N);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sd", "mhs", "rmil", "smr", "hsmr", "hrm"})
    void steepestDescentAndRulesThatDivideByTheDirectionTakeLonger(String id) {
        Result result = run(exact().method(id).tolerance(1e-9), "perturbed-quadratic");
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.iterations()).isGreaterThan(N);
    }
}

package io.conjugate.core;

import static io.conjugate.core.NoTolerance.*;
import static io.conjugate.core.Objectives.*;
import static org.assertj.core.api.Assertions.*;

import io.conjugate.api.Iteration;
import io.conjugate.api.Objective;
import io.conjugate.api.Result;
import io.conjugate.api.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code converged} means when the caller gives no tolerance. */
class NoToleranceTest {
    private static void assertAt(Result result, double[] minimiser, double share) {
        assertThat(result.status()).as(result.toString()).isEqualTo(Status.CONVERGED);
        for (int i = 0; i < minimiser.length; i++) {
            assertThat(result.x()[i]).isCloseTo(minimiser[i], withinPercentage(100 * share));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ((x-3e7)/1e7)^2                  | 1e7    | 3e7
            1e-7*(100*(y-x^2)^2 + (1-x)^2)   | -1.2 1 | 1 1
            1e-200*(100*(y-x^2)^2 + (1-x)^2) | -1.2 1 | 1 1
            -exp(-(x-5)^2)                   | 0      | 5
            -exp(-(x-20)^2)                  | 0      | 20
            -exp(-(x-50)^2)                  | 0      | 50
            (y-1)^2 + ((x-3e13)/1e13)^2      | 0 0    | 3e13 1
            1e20*(y-1)^2 + (x-3)^2           | 0 0    | 3 1
            x^4 - x^3                        | 0      | 0.75
            sum(i=1..40, (1e8*(i/20)^0.4/l)^k - log(k/l) - (k-1)*log(1e8*(i/20)^0.4/l)) | 1 2e8 | 4.331162 1.0544102e8
            sum(i=1..500, (a + b*(800+5*i) - (5e4 + 210*(800+5*i) + 2e4*sin(i)))^2)     | 0 0   | 50127.63185 209.9668599
            """)
    void unitsDoNotMatter(String formula, String start, String minimiser) {
        assertThat(solve(formula, start)).allSatisfy(result -> assertAt(result, numbers(minimiser), 2e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum(i=1..n, (x[i]^2-1)^2)                 | 0 0 0 | 0
            x^2 + (y^2-1)^2                           | 2 0   | 0
            (x*y-1)^2                                 | 0 0   | 0
            (x*y+1)^2                                 | 1 1   | 0
            (x*y*z-1)^2                               | 0 0 0 | 0
            x^4 + y^4 - 4*x*y                         | 1 -1  | -2
            cos(x) + cos(y)                           | 0 1   | -2
            ((x/1e8)^2-1)^2                           | 0     | 0
            ((x*1e7)^2-1)^2                           | 0     | 0
            sum(i=1..8, i*(x[i]-1)^2) + (x[9]*x[10]+1)^2 | 2 2 2 2 2 2 2 2 2 2 | 0
            (x-1)^2 + (x+y+z)^2 + ((y-z)^2-1)^2       | 0 2 2 | 0
            """)
    void aMaximumOrASaddleIsLeft(String formula, String start, double minimum) {
        assertThat(solve(formula, start)).allSatisfy(result -> {
            assertThat(result.status()).isEqualTo(Status.CONVERGED);
            assertThat(result.value()).isCloseTo(minimum, within(1e-12));
        });
    }

    @Test
    void aMaximumOnABoundIsLeftInward() {
        assertAt(
                Minimizer.builder().bounds(-5, 0).build().minimize(Formulas.objective("(x^2-1)^2", 1), new double[1]),
                numbers("-1"),
                1e-7);
    }

    @ParameterizedTest
    @CsvSource({
        "-log(x), 1",
        "exp(-x), 0",
        "1/x, 1",
        "tanh(x), 0",
        "(y-1)^2 + exp(-x), 0 0",
        "(y-1)^2 + 1/x + 5, 1 0",
        "x^3, 0",
        "x^3, 1",
        "x^3 + (y-1)^2, 1 0",
        "x^2 - y^4, 1 0",
        "x*y, 0 0",
        "-exp(-(x-1e6)^2), 0"
    })
    void whatHasNoMinimumInSightNeverConverges(String formula, String start) {
        assertThat(solve(formula, start)).noneMatch(Result::converged);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x^4|0",
                "x^4|1",
                "max(0, 1-x)^2|-3",
                "max(0, 1-x)^2|3",
                "(x+y-1)^2|3 0",
                "(x^2+y^2-1)^2|3 1",
                "(x-1)^2 + 0*y|0 0"
            })
    void aMinimumMayBeFlatOrOneOfMany(String formula, String start) {
        assertThat(solve(formula, start)).allMatch(result -> result.converged() && result.value() < 1e-20);
    }

    @Test
    void aToleranceThatIsGivenIsAllThatIsAsked() {
        Result result =
                Minimizer.builder().tolerance(1e-6).build().minimize(Formulas.objective("(x^2-1)^2", 1), new double[1]);

        assertThat(result.converged()).isTrue();
        assertThat(result.functionEvaluations()).isOne();
    }

    @Test
    void aWeakMethodInANarrowValleyIsNotBelieved() {
        Objective fit = Formulas.objective("sum(i=1..30, sum(j=1..n, (x[j]-1)*i^(j-1))^2)", 5);
        Result result =
                Minimizer.builder().method("prp+").maxIterations(1000).build().minimize(fit, new double[5]);

        assertThat(!result.converged() || Math.abs(result.x()[0] - 1) < 1e-3)
                .as(result.toString())
                .isTrue();
    }

    @Test
    void aCrawlEndsAtASingularMinimumButNotInALongValley() {
        Objective powell = Formulas.objective("(a+10*b)^2 + 5*(c-d)^2 + (b-2*c)^4 + 10*(a-d)^4", 4);
        Result singular = Minimizer.builder().method("hz").build().minimize(powell, numbers("6 6 6 6"));
        Result valley =
                Minimizer.builder().method("sd").maxIterations(2000).build().minimize(ROSENBROCK, numbers("1e4 1e4"));

        assertThat(singular.converged()).isTrue();
        assertThat(singular.value()).isLessThan(1e-10);
        assertThat(!valley.converged() || valley.value() < 1e-6)
                .as(valley.toString())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, 100_000})
    void aFewProbesStandInForALargeHessian(int n) {
        List<Iteration> seen = new ArrayList<>();
        Result result = Minimizer.builder().listener(seen::add).build().minimize(ROSENBROCK, rosenbrockStart(n));

        assertAt(result, vector(n, i -> 1), 1e-8);
        assertThat(result.curvature()).isEqualTo(Result.Curvature.UNCHECKED);
        assertThat(result.functionEvaluations() - seen.get(seen.size() - 1).functionEvaluations())
                .as(
                        "one try of zero, one for the scales, two Newton steps, and four of Lanczos with one more in twenty")
                .isBetween(1L, 8L + result.iterations() / 20);
    }

    /** 2,000 rows in two groups, with 3 of 4 and 1 of 5 positive, so the weights are log odds. */
    private static Objective logistic(double divisor) {
        return (w, g) -> {
            float loss = 0;
            float[] sums = new float[2];
            for (int row = 0; row < 2000; row++) {
                int group = row % 2;
                float sign = (group == 0 ? row / 2 % 4 != 0 : row / 2 % 5 == 0) ? 1 : -1;
                float margin = sign * ((float) w[0] + group * (float) w[1]);
                float slope = -sign / (1 + (float) Math.exp(margin));
                loss += (float) Math.log1p(Math.exp(-margin));
                sums[0] += slope;
                sums[1] += group * slope;
            }
            Arrays.setAll(g, i -> sums[i] / divisor);
            return loss / divisor;
        };
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2000})
    void anObjectiveInFloatsConvergesAndItsGradientIsNotBlamed(double divisor) {
        Objective loss = logistic(divisor);
        double[] best = {Math.log(3), -Math.log(12)};
        Objective wrong = (w, g) -> {
            double value = loss.valueAndGradient(w, g);
            g[1] *= 1.1;
            return value;
        };

        assertThat(METHODS).allSatisfy(each -> assertAt(each.minimize(loss, new double[2]), best, 1e-2));
        assertThat(GradientCheck.of(loss, best).passed()).isTrue();
        assertThat(GradientCheck.of(loss, new double[2]).passed()).isTrue();
        assertThat(GradientCheck.of(wrong, new double[2]).passed()).isFalse();
        assertThat(Minimizer.builder()
                        .tolerance(1e-12)
                        .build()
                        .minimize(loss, new double[2])
                        .message())
                .doesNotContain("probably wrong");
    }

    @Test
    void theMessageGivesTheNoiseThatLimitsARun() {
        Objective noisy = (x, g) ->
                5 + ROSENBROCK.valueAndGradient(x, g) + 3e-6 * new SplittableRandom(Arrays.hashCode(x)).nextGaussian();
        Result result = Minimizer.standard().minimize(noisy, rosenbrockStart(2));

        assertAt(result, numbers("1 1"), 2e-2);
        assertThat(result.message()).containsPattern("errors of about \\de-6 ");
    }

    @Test
    void differencesSuitTheirStepsToScaleAndNoise() {
        assertAt(byDifferences(x -> 1e12 + (x - 3) * (x - 3), 0), numbers("3"), 1e-2);
        assertAt(byDifferences(x -> ((float) x - 3) * ((float) x - 3) + 1000f, 0.5), numbers("3"), 1e-2);
        assertAt(byDifferences(x -> x / 2e-7 - Math.log(x), 1e-6), numbers("2e-7"), 1e-6);
        assertAt(byDifferences(x -> x * x - 6 * x + 9, 0), numbers("3"), 1e-6);
        assertThat(byDifferences(x -> Math.exp(-x), 0).converged()).isFalse();
    }

    private static Result byDifferences(DoubleUnaryOperator function, double start) {
        return Minimizer.standard()
                .minimize(CentralDifferences.of(x -> function.applyAsDouble(x[0])), new double[] {start});
    }
}

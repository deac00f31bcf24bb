package io.conjugate.core;

import static io.conjugate.core.NoTolerance.*;
import static io.conjugate.core.Objectives.*;
import static org.assertj.core.api.Assertions.*;

import io.conjugate.api.Objective;
import io.conjugate.api.Result;
import io.conjugate.api.Result.Curvature;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run with no tolerance says that it has checked. */
class CurvatureTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (x-5)^2 + (x+2*y-5)^2 + 5*y^2                                     | 0 0    | 5 0   | 40
            100*((z - 10*atan2(y,x)/(2*pi))^2 + (sqrt(x^2+y^2) - 1)^2) + z^2  | -1 0 0 | 1 0 0 | 200
            exp(x) - x + cosh(y) + x*y/3                                      | 1 2    | 0 0   | 100
            cosh(x-1e6) + (y-2)^2                                             | 1000003 0 | 1e6 2 | 200
            x^2 + y^2 + (x^2 + y^2)*sin(atan2(y,x))^2/1e6 + 0/sqrt(x^2+y^2)   | 1 2    | 0 0   | 300
            sum(i=1..30, sum(j=1..n, (x[j]-1)*i^(j-1))^2)                     | 0*5    | 1*5   | 200
            sum(i=1..n, cosh(x[i]-1)) + sum(i=2..n, (x[i]-x[i-1])^2)          | 0*100  | 1*100 | 300
            """)
    void aStrictMinimumIsPositiveAndCheap(String formula, String start, String minimiser, int budget) {
        Result result = byDefault(formula, start);

        assertThat(result.curvature()).as(result.toString()).isEqualTo(Curvature.POSITIVE);
        assertThat(result.converged()).isTrue();
        assertThat(result.x()).containsExactly(numbers(minimiser), within(1e-7));
        assertThat(cost(result)).isLessThanOrEqualTo(budget);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum(i=1..10, (a*b*i - 3*i - sin(i))^2) + (c-1)^2               | 1 1 0 | 4.951879838 | a and b are redundant
            (x^2+y^2-1)^2 + 4                                              | 3 1   | 4           | x and y are redundant
            (x^2+y^2-1)^2                                                  | 3 0   | 0           | redundant
            (x-1)^2 + 0*y                                                  | 0 0   | 0           | y is redundant
            (a*b*c*d+1)^2                                                  | 0*4   | 0           | a, b, c and d are redundant
            10*log(exp(a)+exp(b)) - 5*a - 5*b                              | 0 1   | 6.931471806 | a and b are redundant
            sum(i=2..n, i*(x[i]-1)^2) + 0*x[1]                             | 0*500 | 0           | x[1] is redundant
            (x-2)^4 + (x-2*y)^2                                            | 0 3   | 0           | rises further out
            (a+10*b-11)^2 + 5*(c-d)^2 + (b-2*c+1)^4 + 10*(a-d)^4           | 6*4   | 0           | rises further out
            max(0, abs(x-3) - 0.01)^2                                      | 100   | 0           | curvature in x
            max(0, 1-x)^2                                                  | -3    | 0           | x can run off
            """)
    void aFlatMinimumIsNamed(String formula, String start, double minimum, String words) {
        assertThat(solve(formula, start)).allSatisfy(result -> {
            assertThat(result.converged()).as(result.toString()).isTrue();
            assertThat(result.curvature()).isEqualTo(Curvature.FLAT);
            assertThat(result.value()).isCloseTo(minimum, within(1e-9));
            assertThat(result.message()).contains(words);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (x+y)^2 + exp(y-x)                                                         | 1 2 | x and y
            (x*y-1)^2 + x^2                                                            | 1 2 | y runs off
            (x*y-1)^2 + y^2                                                            | 3 2 | x runs off
            sum(i=1..12, log1p(exp(-sign(i - 6.5)*(a + b*i))))                         | 0 0 | a and b run off, growing
            sum(i=1..30, log1p(exp(-sign(i - 16.5)*(a + b*i + c*sin(i)))))             | 0*3 | a, b
            sum(i=1..10, exp(a+b*mod(i,2)) - (1-mod(i,2))*i*(a+b*mod(i,2)))            | 0 0 | b runs off
            atan(x) + (y-x)^2                                                          | 0 0 | x and y run off
            (y-1)^2 + 1/x + 5                                                          | 1 0 | x runs off
            sum(i=2..n, (x[i]-i/n)^2*(1+i/n)) + exp(-x[1]) + 1                         | 0*500 | x[1] runs off
            -sum(i=1..40, lgamma(3 + mod(i,3) + exp(t)) - lgamma(exp(t)) + exp(t)*(t - log(exp(t) + exp(m))) + (3 + mod(i,3))*(m - log(exp(t) + exp(m)))) | 1 0 | ' t'
            -sum(i=1..25, lgamma(5 + mod(i,2) + exp(t)) - lgamma(exp(t)) + exp(t)*(t - log(exp(t) + exp(m))) + (5 + mod(i,2))*(m - log(exp(t) + exp(m)))) | 0 1 | ': t'
            """)
    void whereThereIsNoMinimumTheVariablesThatRunOffAreNamed(String formula, String start, String words) {
        Result result = byDefault(formula, start);

        assertThat(result.curvature()).as(result.toString()).isEqualTo(Curvature.FLAT);
        assertThat(result.message()).contains(words, "without end").doesNotContain("gradient");
        assertThat(cost(result)).isLessThanOrEqualTo(2000);
        assertThat(solve(formula, start)).allMatch(each -> each.message().contains("without end"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum(i=1..13, (c*exp(-a*i/10) - d*exp(-b*i/10) + f*exp(-e*i/10) - exp(-i/10) + 5*exp(-i) - 3*exp(-0.4*i))^2) | 1 2 1 1 1 1 | 0
            (y-x^2)*(y-2*x^2) + x^6                                | 0 0   | -0.002314814814815
            x^3 - 3*x*y^2 + (x^2+y^2)^2                            | 0 0   | -0.10546875
            (y-1)^2 + ((x-3e18)/1e18)^2                            | 0 0   | 0
            x^2 + exp(-(1e7*x)^2)                                  | 0     | 0
            sum(i=1..n, (x[i]^2-1)^2)                              | 0*500 | 0
            sum(i=2..n, (x[i]-i/n)^2*(1+i/n)) + (x[1]^2-1)^2       | 0*500 | 0
            sum(i=3..n, (x[i]-i/n)^2*(1+i/n)) + (x[1]*x[2]+1)^2    | 2*500 | 0
            sum(i=2..n, (x[i]-i/n)^2*(1+i/n)) + ((x[1]-3e13)/1e13)^2 | 0*500 | 0
            """)
    void aSaddleOrAFaintSlopeIsFollowed(String formula, String start, double minimum) {
        assertThat(solve(formula, start)).allSatisfy(result -> {
            assertThat(result.converged()).as(result.toString()).isTrue();
            assertThat(result.value()).isCloseTo(minimum, within(1e-12));
        });
    }

    /** Its negative curvature is along smooth waves only, and zero is a maximum among them. */
    @Test
    void aStationaryStartGetsMoreLanczosSteps() {
        assertThat(byDefault("10*sum(i=2..n, (x[i]-x[i-1])^2) + sum(i=1..n, (x[i]^2-1)^2)", "0*500")
                        .value())
                .isLessThan(250);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e8*2", "1e10*2", "1e14*2", "1e8*200"})
    void aFarStartInRosenbrocksValleyEndsAtTheMinimumOrSaysThatItFailed(String start) {
        assertThat(METHODS.stream()
                        .map(each ->
                                each.toBuilder().maxEvaluations(60_000).build().minimize(ROSENBROCK, numbers(start))))
                .allMatch(result -> !result.converged() || result.value() < 1e-10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abs(x-1) + abs(y-x) + (y-3)^2/10                      | 5 -2   | 0.4
            8*abs(x^2 - y) + (1 - x)^2                            | -1.2 1 | 0
            max(max(x^4+y^2, (2-x)^2+(2-y)^2), 2*exp(y-x))        | 2 2    | 2
            max(abs(x+y-3), abs(x-y-1)) + 2                       | 0 0    | 2
            sum(i=1..n, i*abs(x[i]-i))                            | 0*10   | 0
            """)
    void atAKinkTheLeastValueIsReachedAndTheKinkIsNamed(String formula, String start, double minimum) {
        assertThat(solve(formula, start)).allSatisfy(result -> {
            assertThat(result.value()).isCloseTo(minimum, within(1e-8));
            assertThat(result.message()).contains("met a kink").doesNotContain("rounding", "gradient check");
        });
    }

    /** On their floors f is 10¹⁸ times smaller than the curvature of their walls, and yet far above its rounding. */
    @ParameterizedTest
    @ValueSource(strings = {"(1-x)^2 + 1e4*(y-x^3)^2", "(1-x)^2 + 1e6*(y-x^2)^2", "(1-x)^2 + 100*(y-exp(x/100))^2"})
    void aSteepValleyIsNotTakenForALineOfMinima(String formula) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 30; trial++) {
            double[] start = {Math.pow(10, random.nextDouble(2, 3.5)), Math.pow(10, random.nextDouble(2, 12))};
            Result result = METHODS.get(trial % 3).toBuilder()
                    .maxEvaluations(10_000)
                    .build()
                    .minimize(Formulas.objective(formula, 2), start);

            assertThat(!result.converged() || result.value() < 1e-10)
                    .as(result.toString())
                    .isTrue();
        }
    }

    @Test
    void aVariableThatBeganAtZeroGoesBackThereWithTheOthers() {
        String powell =
                "sum(i=1..n/4, (x[4*i-3]+10*x[4*i-2])^2 + 5*(x[4*i-1]-x[4*i])^2 + (x[4*i-2]-2*x[4*i-1])^4 + 10*(x[4*i-3]-x[4*i])^4)";
        Result result =
                Minimizer.standard().minimize(Formulas.objective(powell, 2000), Formulas.start("3 -1 0 1", 2000));

        assertThat(result.converged()).isTrue();
        assertThat(result.value()).isZero();
    }

    @Test
    void aKinkAmongManyVariablesIsNamedToo() {
        assertThat(byDefault("sum(i=2..n, (x[i]-i/n)^2) + abs(x[1]^2-2)", "1*300")
                        .message())
                .contains("kink in x[1]");
    }

    @Test
    void boundsLeaveTheFreeVariablesToBeJudged() {
        MinimizerBuilder box = Minimizer.builder().bounds(0, 2);
        Result unused = box.build().minimize(Formulas.objective("x + y + 0*z", 3), numbers("1*3"));
        Result sparse =
                box.build().minimize(Formulas.objective("sum(i=1..n, (x[i] - 1.5 + i/2)^2)", 5000), numbers("1*5000"));

        assertThat(unused.converged()).isTrue();
        assertThat(unused.message()).contains("z is redundant");
        assertThat(sparse.curvature()).isEqualTo(Curvature.POSITIVE);
    }

    /** Every point with x = y + 0.1 is a minimum, though rounding leaves y a multiplier on its bound. */
    @Test
    void aBoundWithNoRealMultiplierDoesNotMakeAMinimumStrict() {
        Result result = Minimizer.builder()
                .bounds(numbers("-9 0.2"), numbers("9 9"))
                .build()
                .minimize(Formulas.objective("(x - y - 0.1)^2", 2), numbers("0.3 0.2"));

        assertThat(result.curvature()).isEqualTo(Curvature.FLAT);
    }

    @Test
    void aDerivedGradientIsNeverBlamed() {
        Objective step = Formulas.objective("x^2 + 5*sign(1 - x)", 1);
        for (Minimizer minimizer : List.of(
                Minimizer.standard(),
                Minimizer.builder().tolerance(1e-9).build(),
                Minimizer.builder().maxIterations(0).build())) {
            Result result = minimizer.minimize(step, numbers("2"));

            assertThat(result.converged()).isFalse();
            assertThat(result.message()).doesNotContain("wrong", "gradient check");
        }
    }
}

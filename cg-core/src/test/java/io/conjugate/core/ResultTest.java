package io.conjugate.core;

import static io.conjugate.core.NoTolerance.*;
import static io.conjugate.core.Objectives.*;
import static org.assertj.core.api.Assertions.*;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Objective;
import io.conjugate.api.Result;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a result holds beyond its point, and how many digits a run is asked for. */
class ResultTest {
    /** For a normal sample of 1 to 9: the mean is 5 and the variance 60/9. */
    private static final Objective NORMAL = Formulas.objective("sum(i=1..9, (i-m)^2/(2*s^2) + log(s))", 2);

    @Test
    void theCovarianceIsTheInverseOfTheInformation() {
        double variance = 60 / 9.0;
        Minimizer minimizer = Minimizer.builder().wholeHessian().build();
        for (Result result : List.of(
                minimizer.minimize(NORMAL, numbers("0 1")),
                minimizer.maximize(affine(NORMAL, -1, 0), numbers("0 1")))) {
            assertThat(result.covariance()[0]).containsExactly(new double[] {variance / 9, 0}, within(1e-5));
            assertThat(result.standardErrors())
                    .containsExactly(new double[] {Math.sqrt(variance / 9), Math.sqrt(variance / 18)}, within(1e-5));
        }
    }

    /** The Hessian is the second difference, whose inverse has the diagonal i(n + 1 − i)/(n + 1). */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e150})
    void theWholeHessianCanBeAskedForAtAnyScale(double factor) {
        Objective chain =
                affine(Formulas.objective("(sum(i=2..n, (x[i]-x[i-1])^2) + x[1]^2 + (x[n]-1)^2)/2", 150), factor, 0);
        double[] errors = Minimizer.builder()
                .wholeHessian()
                .build()
                .minimize(chain, new double[150])
                .standardErrors();

        assertThat(vector(150, i -> errors[i] * errors[i] * factor))
                .containsExactly(vector(150, i -> (i + 1) * (150.0 - i) / 151), within(1e-5));
    }

    @Test
    void aVariableOnItsBoundHasNoStandardError() {
        double[] errors = Minimizer.builder()
                .bounds(numbers("-9 3"), numbers("9 9"))
                .build()
                .minimize(NORMAL, numbers("0 4"))
                .standardErrors();

        assertThat(errors[0]).isCloseTo(1, within(1e-3));
        assertThat(errors[1]).isNaN();
    }

    @Test
    void withoutPositiveCurvatureTheReasonIsGiven() {
        assertThatThrownBy(byDefault("(a*b-3)^2", "1 1")::covariance)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("flat");
        assertThatThrownBy(Minimizer.builder().tolerance(1e-6).build().minimize(NORMAL, numbers("0 1"))::standardErrors)
                .hasMessageContaining("not measured");
        assertThatThrownBy(
                        Minimizer.builder().maxIterations(1).build().minimize(NORMAL, numbers("0 1"))::standardErrors)
                .hasMessageContaining("did not converge");
    }

    @ParameterizedTest
    @MethodSource("io.conjugate.core.Objectives#minimizers")
    void theGradientIsTheObjectivesOwnAtThePoint(Minimizer minimizer) {
        Objective hill = affine(ROSENBROCK, -1, 0);
        for (MinimizerBuilder builder : List.of(
                minimizer.toBuilder().tolerance(1e-3),
                minimizer.toBuilder().maxIterations(7),
                minimizer.toBuilder().bounds(-2, 0.5).l1(0.1))) {
            Result result = builder.build().maximize(hill, rosenbrockStart(2));
            double[] expected = new double[2];
            hill.valueAndGradient(result.x(), expected);

            assertThat(result.gradient().orElseThrow()).containsExactly(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({"3, 60, 200", "6, 60, 200", "3, 3000, 200", "6, 3000, 200", "3, 500, 20000", "6, 500, 20000"})
    void digitsOfTheValueAreRightAndCostLess(int digits, int n, int coupling) {
        Objective chain =
                Formulas.objective("sum(i=1..n, cosh(x[i]-2)) + sum(i=2..n, " + coupling + "*(x[i]-x[i-1])^2)", n);
        double[] start = vector(n, Math::sin);
        Result result = Minimizer.builder().digits(digits).build().minimize(chain, start);

        assertThat(result.converged()).isTrue();
        assertThat(result.value()).isCloseTo(n, within(n * Math.pow(10, -digits)));
        assertThat(cost(result)).isLessThan(cost(Minimizer.standard().minimize(chain, start)) * 4 / 5);
    }

    @Test
    void whereTheValueGoesToZeroDigitsCountFromTheFall() {
        Objective bowl = bowl(spread(2000, 1e3));
        Minimizer minimizer = Minimizer.builder().method("hz").digits(3).build();

        assertThat(minimizer.minimize(bowl, new double[2000]).value() / valueOf(bowl, new double[2000]))
                .isBetween(1e-9, 1e-6);
        assertThatThrownBy(() -> Minimizer.builder().digits(0)).hasMessageContaining("1 to 15");
    }
}

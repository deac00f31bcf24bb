package io.conjugate.linesearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Line;
import io.conjugate.api.LinePoint;
import io.conjugate.api.LineSearch;
import io.conjugate.api.LineSearch.Accepted;
import io.conjugate.api.LineSearch.Failed;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HardLinesTest {
    private static final String SEARCHES = "io.conjugate.linesearch.Counted#searches";

    @Test
    void strongWolfeFindsAVeryFlatMinimum() {
        Line line = Line.of(
                a -> Math.pow(1.001 + Math.cos(Math.PI * (a + 0.01)), 3),
                a -> -3
                        * Math.PI
                        * Math.sin(Math.PI * (a + 0.01))
                        * Math.pow(1.001 + Math.cos(Math.PI * (a + 0.01)), 2));

        LinePoint point = ((Accepted) new StrongWolfe(1e-4, 1e-7).search(line, 1)).point();

        assertThat(point.step()).isCloseTo(0.99, within(0.005));
        assertThat(Math.abs(point.slope()))
                .isLessThanOrEqualTo(-1e-7 * line.origin().slope());
        assertThat(point.value())
                .isLessThan(line.origin().value()
                        + 1e-4 * point.step() * line.origin().slope());
    }

    @ParameterizedTest
    @MethodSource(SEARCHES)
    void aSlopeThatLiesEndsInFailureAfterBoundedWork(LineSearch search) {
        Counted line = new Counted(a -> 1 + a, a -> -1, false);

        assertThat(search.search(line, 1)).isInstanceOf(Failed.class);
        assertThat(line.steps).hasSizeLessThanOrEqualTo(200);
    }

    @ParameterizedTest
    @MethodSource(SEARCHES)
    void aLineThatIsNowhereFiniteEndsInFailure(LineSearch search) {
        Counted line = new Counted(a -> a == 0 ? 1 : Double.NaN, a -> -1, true);

        assertThat(search.search(line, 1)).isInstanceOf(Failed.class);
        assertThat(line.steps).hasSizeLessThanOrEqualTo(201);
    }

    @Test
    void aBracketThatShrinksOntoAKinkFailsTheCurvatureCondition() {
        Line kink = Line.of(a -> Math.abs(a - 1), a -> a < 1 ? -1 : 1);

        assertThat(new StrongWolfe().search(kink, 3)).isInstanceOf(Failed.class);
        assertThat(((Accepted) new Exact().search(kink, 3)).point().step()).isCloseTo(1, within(1e-10));
    }

    @ParameterizedTest
    @MethodSource(SEARCHES)
    void aHoleInsideTheBracketShrinksTheStep(LineSearch search) {
        DoubleUnaryOperator hole = a -> a > 1.02 && a < 3 ? Double.NaN : 1;
        Line line = Line.of(a -> hole.applyAsDouble(a) * (a * a * a * a / 4 - a), a -> a * a * a - 1);

        LinePoint point = ((Accepted) search.search(line, 3.5)).point();

        assertThat(point.value()).isNegative();
    }

    @ParameterizedTest
    @MethodSource(SEARCHES)
    void recoversFromAFirstTrialThatOverflows(LineSearch search) {
        Line line = Line.of(a -> Math.exp(a) - 2 * a, a -> Math.exp(a) - 2);

        assertThat(((Accepted) search.search(line, 1e200)).point().value()).isLessThanOrEqualTo(1);
    }

    @Test
    void exactIsNotMisledByValuesThatWobbleNextToTheMinimum() {
        Line line = Line.of(
                a -> Math.pow(a - 1, 4) + Math.pow(a - 1, 2) + 1e-9 * Math.sin(1e9 * a),
                a -> 4 * Math.pow(a - 1, 3) + 2 * (a - 1));

        assertThat(((Accepted) new Exact().search(line, 0.1)).point().step()).isCloseTo(1, within(1e-14));
    }

    @Test
    void exactTakesTheNearestOfManyMinima() {
        Line line = Line.of(a -> -Math.sin(a) - a / 10, a -> -Math.cos(a) - 0.1);

        assertThat(((Accepted) new Exact().search(line, 0.01)).point().step())
                .isCloseTo(Math.acos(-0.1), within(1e-14));
    }

    @Test
    void parametersOutOfRangeAreRefusedWithTheirValue() {
        assertThatThrownBy(() -> new StrongWolfe(0.3, 0.1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("delta must be less than sigma");
        assertThatThrownBy(() -> new Wolfe(1e-4, 1.5))
                .hasMessageContaining("sigma")
                .hasMessageContaining("1.5");
        assertThatThrownBy(() -> new Armijo(Double.NaN, 0.5)).hasMessageContaining("delta");
    }
}

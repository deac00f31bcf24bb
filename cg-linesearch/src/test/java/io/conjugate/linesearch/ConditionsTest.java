package io.conjugate.linesearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.conjugate.api.Condition;
import io.conjugate.api.Condition.Kind;
import io.conjugate.api.Line;
import io.conjugate.api.LinePoint;
import io.conjugate.api.LineSearch;
import io.conjugate.api.LineSearch.Accepted;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** On seeded random lines, each search succeeds and its step meets the conditions that it claims. */
class ConditionsTest {
    @Property(tries = 1500, seed = "1")
    void anAcceptedStepMeetsItsClaims(@ForAll @IntRange(max = 1_000_000) int seed) {
        Counted.searches().forEach(search -> {
            SplittableRandom random = new SplittableRandom(seed);
            double width = Math.pow(10, random.nextDouble(-8, 8));
            Counted line = randomLine(random, width);
            LineSearch.Outcome outcome = search.search(line, width * Math.pow(10, random.nextDouble(-4, 4)));

            assertThat(outcome).as("%s", search).isInstanceOf(Accepted.class);
            Accepted accepted = (Accepted) outcome;
            assertThat(line.steps)
                    .hasSizeLessThan(100)
                    .endsWith(accepted.point().step());
            LinePoint point = line.at(accepted.point().step());
            assertThat(point.step()).isPositive();
            assertThat(accepted.conditions()).isNotEmpty().allMatch(condition -> condition.holds(line.origin(), point));
            assertThat(point.value())
                    .isLessThanOrEqualTo(line.origin().value()
                            + 1e-6 * Math.abs(line.origin().value()));
        });
    }

    @Property(tries = 500, seed = "2")
    void strongWolfeMeetsBothTextbookInequalities(@ForAll @IntRange(max = 1_000_000) int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double sigma = Math.pow(10, random.nextDouble(-3, -0.05));
        Counted line = randomLine(random, 1);
        LinePoint origin = line.origin();

        LinePoint point = ((Accepted) new StrongWolfe(1e-4, sigma).search(line, random.nextDouble(0.01, 50))).point();

        assertThat(point.value())
                .isLessThanOrEqualTo(origin.value() + 1e-4 * point.step() * origin.slope() + line.noise());
        assertThat(Math.abs(point.slope())).isLessThanOrEqualTo(-sigma * origin.slope());
    }

    @Property(tries = 500, seed = "3")
    void exactFindsAKnownMinimumToRounding(@ForAll @IntRange(max = 1_000_000) int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double minimum = random.nextDouble(0.5, 20);
        Line line = Line.of(a -> Math.exp(a - minimum) - a, a -> Math.expm1(a - minimum));

        Accepted accepted = (Accepted) new Exact().search(line, Math.pow(10, random.nextDouble(-6, 6)));

        assertThat(accepted.point().step()).isCloseTo(minimum, within(16 * Math.ulp(minimum)));
        assertThat(accepted.conditions()).extracting(Condition::kind).contains(Kind.STRONG_CURVATURE);
    }

    /** A bowl, a quartic, a wave or a barrier, of any height, and lifted until few digits of the value are left. */
    private static Counted randomLine(SplittableRandom random, double width) {
        double height = Math.pow(10, random.nextDouble(-20, 20));
        double lift = random.nextBoolean() ? 0 : height * Math.pow(10, random.nextDouble(0, 18));
        double c = random.nextDouble(0.1, 10);
        DoubleUnaryOperator[] shape = switch (random.nextInt(5)) {
            case 0 -> pair(t -> c * t * t - t, t -> 2 * c * t - 1);
            case 1 -> pair(t -> Math.pow(t - c, 4), t -> 4 * Math.pow(t - c, 3));
            case 2 -> pair(t -> t * t / 10 - Math.sin(c * t), t -> t / 5 - c * Math.cos(c * t));
            case 3 -> pair(t -> Math.exp(c * (t - 2)) - c * t, t -> c * Math.exp(c * (t - 2)) - c);
            default -> pair(t -> -t - Math.log(1 + c - t), t -> 1 / (1 + c - t) - 1);
        };
        return new Counted(
                a -> lift + height * shape[0].applyAsDouble(a / width),
                a -> height / width * shape[1].applyAsDouble(a / width),
                random.nextBoolean());
    }

    private static DoubleUnaryOperator[] pair(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        return new DoubleUnaryOperator[] {value, slope};
    }
}

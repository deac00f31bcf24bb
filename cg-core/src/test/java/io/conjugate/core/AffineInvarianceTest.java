package io.conjugate.core;

import static io.conjugate.core.NoTolerance.*;
import static io.conjugate.core.Objectives.*;
import static org.assertj.core.api.Assertions.*;

import io.conjugate.api.Objective;
import io.conjugate.api.Result;
import io.conjugate.api.Result.Curvature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A verdict must not depend on the variables in which a function is written, nor on errors in its last digits. */
class AffineInvarianceTest {
    private static final int TRIALS = 12;

    /** Runs from seeded starts, in variables that are mixed and then scaled by up to 10^±decades. */
    private static List<Result> disguised(String formula, int n, int decades, String flaw) {
        Objective plain = Formulas.objective(formula, n);
        SplittableRandom random = new SplittableRandom(formula.hashCode());
        List<Result> results = new ArrayList<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] units = vector(n, i -> Math.pow(10, decades * random.nextDouble(-1, 1)));
            double[][] map = new double[n][];
            Arrays.setAll(map, i -> vector(n, j -> ((i == j ? 1 : 0) + random.nextDouble(-0.3, 0.3)) / units[j]));
            Objective mapped = (x, g) -> {
                double[] inner = new double[n];
                double[] z = vector(
                        n,
                        i -> IntStream.range(0, n)
                                .mapToDouble(j -> map[i][j] * x[j])
                                .sum());
                double value = flawed(plain, z, inner, flaw);
                Arrays.setAll(
                        g,
                        j -> IntStream.range(0, n)
                                .mapToDouble(i -> map[i][j] * inner[i])
                                .sum());
                return value;
            };
            Objective given = flaw.equals("differences") ? CentralDifferences.of(x -> valueOf(mapped, x)) : mapped;
            results.add(Minimizer.standard().minimize(given, vector(n, i -> units[i] * random.nextDouble(-2, 2))));
        }
        return results;
    }

    private static double flawed(Objective plain, double[] z, double[] g, String flaw) {
        if (flaw.equals("floats")) {
            double value = plain.valueAndGradient(vector(z.length, i -> (float) z[i]), g);
            Arrays.setAll(g, i -> (float) g[i]);
            return (float) value;
        }
        double noise = flaw.equals("noise") ? 1e-8 : 0;
        SplittableRandom random = new SplittableRandom(Arrays.hashCode(z));
        double value = plain.valueAndGradient(z, g) + noise * random.nextDouble(-1, 1);
        Arrays.setAll(g, i -> g[i] + 10 * noise * random.nextDouble(-1, 1));
        return value;
    }

    static Stream<Object[]> disguises() {
        return Stream.of(
                new Object[] {0, "none"},
                new Object[] {10, "none"},
                new Object[] {0, "floats"},
                new Object[] {0, "noise"},
                new Object[] {0, "differences"});
    }

    @ParameterizedTest
    @MethodSource("disguises")
    void aStrictMinimumIsPositive(int decades, String flaw) {
        assertThat(disguised("100*(y-x^2)^2 + (1-x)^2 + cosh(z-x) - 1", 3, decades, flaw))
                .allMatch(result -> result.curvature() == Curvature.POSITIVE && result.value() < 1e-6);
    }

    @ParameterizedTest
    @MethodSource("disguises")
    void aSurfaceOfMinimaIsFlat(int decades, String flaw) {
        for (String formula : List.of("(x^2+y^2+z^2-1)^2", "(x+y-1)^2 + (z-x-y)^2", "(y-sin(x))^2 + z^2")) {
            assertThat(disguised(formula, 3, decades, flaw))
                    .allMatch(result -> result.curvature() != Curvature.POSITIVE && result.value() < 1e-6)
                    .as("differences have a bias that does not vanish with f, so a run by them may stall")
                    .filteredOn(result -> !result.converged())
                    .hasSizeLessThanOrEqualTo(flaw.equals("differences") ? 1 : 0);
        }
    }

    @ParameterizedTest
    @MethodSource("disguises")
    void whatHasNoMinimumIsNeverPositive(int decades, String flaw) {
        for (String formula : List.of("(x-y)^2 + exp(-x)", "(x*y-1)^2 + x^2")) {
            assertThat(disguised(formula, 2, decades, flaw))
                    .noneMatch(result -> result.curvature() == Curvature.POSITIVE);
        }
        assertThat(disguised("x^3 + y^2", 2, decades, flaw)).noneMatch(Result::converged);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10})
    void aCurvedValleyThatFallsForEverIsFollowedToItsEnd(int decades) {
        assertThat(disguised("(x*y-1)^2 + x^2", 2, decades, "none"))
                .noneMatch(Result::converged)
                .as("f is lost in rounding on the way, which may hide the cause")
                .filteredOn(result -> !result.message().contains("without end"))
                .hasSizeLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"floats", "noise"})
    void aLargeNoisyProblemConvergesToItsPrecision(String flaw) {
        Objective chain = Formulas.objective("sum(i=1..n, cosh(x[i]-1)) + sum(i=2..n, 30*(x[i]-x[i-1])^2)", 300);
        Result result = Minimizer.standard().minimize((x, g) -> flawed(chain, x, g, flaw), vector(300, Math::sin));

        assertThat(result.converged()).as(result.toString()).isTrue();
        assertThat(result.x()).containsExactly(numbers("1*300"), within(1e-2));
    }
}

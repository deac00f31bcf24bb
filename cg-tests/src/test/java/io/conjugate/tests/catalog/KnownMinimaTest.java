package io.conjugate.tests.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.conjugate.api.Problem;
import io.conjugate.core.Minimizer;
import io.conjugate.core.Plugins;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KnownMinimaTest {
    private static final Set<String> UNKNOWN =
            Set.of("ext-himmelbh", "gen-tridiagonal-1", "gen-tridiagonal-2", "edensch");
    private static final Minimizer SOLVER =
            Minimizer.builder().method("hz").tolerance(1e-10).maxIterations(500).build();

    static Stream<String> ids() {
        return ProblemsTest.ids().filter(id -> !UNKNOWN.contains(id));
    }

    /** A minimiser where algebra gives one, and otherwise a point in its basin. */
    private static double[] nearMinimiser(String id, int n) {
        IntToDoubleFunction entry = switch (id) {
            case "six-hump" -> repeat(0.09, -0.71);
            case "booth" -> repeat(1, 3);
            case "goldstein-price" -> repeat(0, -1);
            case "ext-beale" -> repeat(3, 0.5);
            case "ext-himmelblau" -> repeat(3, 2);
            case "ext-freudenstein-roth" -> repeat(5, 4);
            case "ext-tridiagonal-1" -> repeat(1, 2);
            case "ext-maratos" -> repeat(-1, 0);
            case "ext-denschnb" -> repeat(2, -1);
            case "dixon-price" -> i -> Math.pow(2, Math.pow(2, 1 - i) - 1);
            case "ext-qp2" -> i -> i < n ? 0 : 10;
            case "arwhead", "ext-penalty" -> i -> i < n ? 1 : 0;
            case "broyden-tridiagonal" -> i -> i > 1 ? -0.6 : 0;
            case "leon",
                    "colville",
                    "ext-rosenbrock",
                    "ext-white-holst",
                    "ext-bd1",
                    "ext-denschnc",
                    "ext-denschnf",
                    "shallow",
                    "ext-wood",
                    "quadratic-qf2",
                    "fletchcr",
                    "nondia",
                    "dixon3dq",
                    "biggsb1" -> repeat(1);
            default -> repeat(0);
        };
        return IntStream.rangeClosed(1, n).mapToDouble(entry).toArray();
    }

    private static IntToDoubleFunction repeat(double... block) {
        return i -> block[(i - 1) % block.length];
    }

    @ParameterizedTest
    @MethodSource("ids")
    void theMinimumIsReachedAndNeverUndercut(String id) {
        Problem problem = Plugins.standard().get(Problem.class, id);
        var random = new Random(4);
        for (int n :
                IntStream.of(1, 2, 3, 4, 12).filter(problem.sizes()::contains).toArray()) {
            double minimum = problem.minimum(n).orElseThrow();
            double rounding = 1e-13 * (1 + Math.abs(minimum));
            assertThat(SOLVER.minimize(problem, nearMinimiser(id, n)).value())
                    .as("n = %d", n)
                    .isCloseTo(minimum, within(rounding));
            for (int start = 0; start < 10; start++) {
                assertThat(SOLVER.minimize(problem, random.doubles(n, -3, 3).toArray())
                                .value())
                        .as("n = %d", n)
                        .isGreaterThan(minimum - rounding);
            }
        }
    }

    @Test
    void theOthersClaimNone() {
        assertThat(UNKNOWN)
                .allMatch(id ->
                        Plugins.standard().get(Problem.class, id).minimum(10).isEmpty());
    }
}

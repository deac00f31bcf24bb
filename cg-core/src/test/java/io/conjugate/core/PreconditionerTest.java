package io.conjugate.core;

import static io.conjugate.core.Objectives.bowl;
import static io.conjugate.core.Objectives.spread;
import static io.conjugate.core.Objectives.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Objective;
import io.conjugate.api.Preconditioner;
import io.conjugate.api.Result;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreconditionerTest {
    @ParameterizedTest
    @ValueSource(strings = {"auto", "lbfgs", "hz", "dk", "fr", "prp", "hs", "dy", "ttprp"})
    void aRoughDiagonalLeavesAsManyStepsAsItHasDistinctErrors(String method) {
        double[] curvatures = spread(1000, 1e8);
        Preconditioner rough = Preconditioner.diagonal(vector(1000, i -> curvatures[i] * (1 + i % 3)));

        Result result = Minimizer.builder()
                .method(method)
                .lineSearch("exact")
                .preconditioner(rough)
                .relativeTolerance(1e-10)
                .build()
                .minimize(bowl(curvatures), new double[1000]);

        assertThat(result.converged()).isTrue();
        assertThat(result.iterations()).isEqualTo(3);
    }

    /** Preconditioning with P = R² is the plain method on z, where x = R·z. */
    @ParameterizedTest
    @ValueSource(strings = {"lbfgs(memory=3)", "hz", "dk", "prp", "tths", "spectral"})
    void isTheSameMethodInOtherVariables(String method) {
        double[] r = {0.5, 2, 0.25, 1};
        Objective inZ = (z, g) -> {
            double value = Objectives.ROSENBROCK.valueAndGradient(vector(4, i -> r[i] * z[i]), g);
            Arrays.setAll(g, i -> r[i] * g[i]);
            return value;
        };
        double[] start = {-1.2, 1, 0.3, -0.5};
        MinimizerBuilder builder = Minimizer.builder()
                .method(method)
                .lineSearch("strong-wolfe")
                .firstStep("same-length")
                .maxIterations(6);

        double[] z =
                builder.build().minimize(inZ, vector(4, i -> start[i] / r[i])).x();
        double[] x = builder.preconditioner((g, out) -> Arrays.setAll(out, i -> r[i] * r[i] * g[i]))
                .build()
                .minimize(Objectives.ROSENBROCK, start)
                .x();

        assertThat(x).containsExactly(vector(4, i -> r[i] * z[i]), within(1e-9));
    }

    @Test
    void oneThatIsNotPositiveDefiniteIsRefused() {
        Minimizer minimizer = Minimizer.builder()
                .preconditioner((g, out) -> Arrays.setAll(out, i -> -g[i]))
                .build();

        assertThatThrownBy(() -> minimizer.minimize(bowl(new double[] {1, 2}), new double[2]))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("positive definite");
    }
}

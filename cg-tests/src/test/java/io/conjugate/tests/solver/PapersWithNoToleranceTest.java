package io.conjugate.tests.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.conjugate.api.Instance;
import io.conjugate.api.Problem;
import io.conjugate.api.Suite;
import io.conjugate.core.Formulas;
import io.conjugate.core.Minimizer;
import io.conjugate.core.Plugins;
import java.util.List;
import org.junit.jupiter.api.Test;

class PapersWithNoToleranceTest {
    @Test
    void everyInstanceConverges() {
        Minimizer minimizer = Minimizer.builder().maxEvaluations(40_000).build();
        List<Instance> instances = Plugins.standard().get(Suite.class, "papers").instances();

        assertThat(instances).hasSize(856);
        assertThat(instances.stream()
                        .filter(each -> !minimizer
                                .minimize(
                                        Plugins.standard().get(Problem.class, each.problem()),
                                        Formulas.start(each.start(), each.n()))
                                .converged()))
                .isEmpty();
    }
}

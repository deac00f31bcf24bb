package org.example.paper;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Step;
import io.conjugate.core.Minimizer;
import io.conjugate.core.PluginCheck;
import io.conjugate.core.Plugins;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaperTest {
    @Test
    void blendWeighsItsParents() {
        // g·y = 5, g·g = 10 and d·y = 5, so Hestenes–Stiefel is 1 and Dai–Yuan is 2.
        Step step = Step.of(new double[] {1, 3}, new double[] {5, 0}, new double[] {-2, -1}, 1, 0, 1);
        assertEquals(1.25, Plugins.standard().get(BetaRule.class, "blend").beta(step));
        assertEquals(
                1.5, Plugins.standard().get(BetaRule.class, "blend(theta=0.5)").beta(step));
    }

    @ParameterizedTest
    @ValueSource(strings = {"blend", "ttls"})
    void theChainComesToRest(String method) {
        Minimizer minimizer =
                Minimizer.builder().method(method).lineSearch("bisection").build();
        assertArrayEquals(
                new double[] {1, 2, 3, 4},
                minimizer.minimize(new SoftChain(), new double[4]).x(),
                1e-4);
    }

    static Stream<Object> plugins() {
        return Stream.of(
                Plugins.standard().get(BetaRule.class, "blend"),
                new ThreeTermLiuStorey(),
                new Bisection(),
                new SoftChain(),
                new ExamplePaper());
    }

    @ParameterizedTest
    @MethodSource("plugins")
    void aRefereeFindsNoFault(Object plugin) {
        PluginCheck check = PluginCheck.of(plugin);
        assertTrue(check.passed(), check::toString);
    }
}

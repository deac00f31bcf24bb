package io.conjugate.linesearch;

import static org.assertj.core.api.Assertions.assertThat;

import io.conjugate.api.Step;
import io.conjugate.linesearch.firststep.Curvature;
import io.conjugate.linesearch.firststep.SameLength;
import io.conjugate.linesearch.firststep.SameSlope;
import io.conjugate.linesearch.restart.Every;
import io.conjugate.linesearch.restart.Powell;
import org.junit.jupiter.api.Test;

class StepRulesTest {
    /** On f = x² + y², a quarter of the way along −g from (3, 4). */
    private static final Step STEP =
            Step.of(new double[] {3, 4}, new double[] {6, 8}, new double[] {-6, -8}, 0.25, 6.25, 25);

    @Test
    void firstStepsFollowTheLastMove() {
        assertThat(new SameLength().next(STEP, -25, 5)).isEqualTo(0.5);
        assertThat(new SameSlope().next(STEP, -25, 5)).isEqualTo(1);
        assertThat(new Curvature().next(STEP, -25, 5)).as("the exact minimum").isEqualTo(0.5);
    }

    @Test
    void powellRestartsFromAnOverlapOfAFifthEitherWay() {
        assertThat(new Powell().restart(withOverlap(0.19))).isFalse();
        assertThat(new Powell().restart(withOverlap(0.2))).isTrue();
        assertThat(new Powell().restart(withOverlap(-0.2))).isTrue();
    }

    @Test
    void everyCountsToTheDimensionUnlessTold() {
        assertThat(new Every().restart(STEP)).isFalse();
        assertThat(new Every(1).restart(STEP)).isTrue();
    }

    private static Step withOverlap(double overlap) {
        return Step.of(new double[] {1, 0}, new double[] {overlap, 1}, new double[] {0, -1}, 1, 0, 1);
    }
}

package io.conjugate.linesearch.restart;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Plugin;
import io.conjugate.api.RestartRule;
import io.conjugate.api.Resumable;
import io.conjugate.api.Step;
import io.conjugate.api.Vec;

/**
 * Restarts after 6n steps, or when f has just become quadratic along the steps, so that the method meets the quadratic
 * with the first direction that finite termination needs.
 *
 * @param steps how many steps in a row must look quadratic
 * @param tolerance how far 2(f − fp) / (g·s + gp·s) may be from 1 on such a step
 */
@Plugin(
        id = "dynamic",
        title = "Restart when f has just become quadratic, or after 6n steps",
        reference = "Dai and Kou 2013")
public record Dynamic(int steps, double tolerance) implements RestartRule {
    private static final long PERIODS = 6;

    public Dynamic {
        if (steps < 1 || !(tolerance > 0 && tolerance < 1)) {
            throw new BadInputException("steps must be at least 1 and tolerance between 0 and 1, but they are " + steps
                    + " and " + tolerance);
        }
    }

    public Dynamic() {
        this(3, 1e-6);
    }

    /** The part of the rule that needs no memory, for callers that do not {@link #start} it. */
    @Override
    public boolean restart(Step step) {
        return step.iteration() % (PERIODS * step.dimension()) == 0;
    }

    @Override
    public RestartRule start() {
        return new Stretch();
    }

    /** The rule from one restart to the next. */
    private final class Stretch implements RestartRule, Resumable {
        private int taken;
        private int quadratic;

        @Override
        public boolean restart(Step step) {
            double ratio = 2 * (step.f() - step.fPrev()) / (step.dot(Vec.G, Vec.S) + step.dot(Vec.G_PREV, Vec.S));
            taken++;
            quadratic = Math.abs(ratio - 1) <= tolerance ? quadratic + 1 : 0;
            return taken >= PERIODS * step.dimension() || (quadratic == steps && quadratic < taken);
        }

        @Override
        public double[] save() {
            return new double[] {taken, quadratic};
        }

        @Override
        public void restore(double[] saved) {
            taken = (int) saved[0];
            quadratic = (int) saved[1];
        }
    }
}

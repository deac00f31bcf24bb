package io.conjugate.linesearch.restart;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Plugin;
import io.conjugate.api.RestartRule;
import io.conjugate.api.Step;
import io.conjugate.api.Vec;

/**
 * Restarts when successive gradients are far from orthogonal.
 *
 * @param threshold the share of g·g that |g·gp| must reach
 */
@Plugin(
        id = "powell",
        title = "Restart when successive gradients overlap",
        formula = "abs(dot(g,gp)) >= 0.2*dot(g,g)",
        reference = "Powell 1977")
public record Powell(double threshold) implements RestartRule {
    public Powell {
        if (!(threshold > 0 && Double.isFinite(threshold))) {
            throw new BadInputException("threshold must be positive, but is " + threshold);
        }
    }

    public Powell() {
        this(0.2);
    }

    @Override
    public boolean restart(Step step) {
        return Math.abs(step.dot(Vec.G, Vec.G_PREV)) >= threshold * step.dot(Vec.G, Vec.G);
    }
}

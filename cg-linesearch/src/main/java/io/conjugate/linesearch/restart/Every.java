package io.conjugate.linesearch.restart;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Plugin;
import io.conjugate.api.RestartRule;
import io.conjugate.api.Step;

/**
 * Restarts at a fixed interval.
 *
 * @param period the steps between restarts; 0 for the number of variables
 */
@Plugin(id = "every", title = "Restart every n steps, or every period steps", reference = "Fletcher and Reeves 1964")
public record Every(int period) implements RestartRule {
    public Every {
        if (period < 0) {
            throw new BadInputException("period must be positive, or 0 for the number of variables, but is " + period);
        }
    }

    public Every() {
        this(0);
    }

    @Override
    public boolean restart(Step step) {
        return step.iteration() % (period == 0 ? step.dimension() : period) == 0;
    }
}

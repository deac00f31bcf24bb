package io.conjugate.linesearch.restart;

import io.conjugate.api.Plugin;
import io.conjugate.api.RestartRule;
import io.conjugate.api.Step;

/** Leaves every direction to the method. */
@Plugin(id = "none", title = "Never restart")
public final class Never implements RestartRule {
    @Override
    public boolean restart(Step step) {
        return false;
    }
}

package io.conjugate.hybrid;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Polak–Ribière–Polyak, held between 0 and Fletcher–Reeves. */
@Plugin(id = "hhus", title = "Hu–Storey", formula = "max(0, min(prp, fr))", reference = "Hu and Storey 1991")
public record HuStorey(
        @Named("prp") BetaRule prp, @Named("fr") BetaRule fr) implements BetaRule {
    @Inject
    public HuStorey {}

    @Override
    public double beta(Step step) {
        return Math.max(0, Math.min(prp.beta(step), fr.beta(step)));
    }
}

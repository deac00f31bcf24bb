package io.conjugate.hybrid;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Polak–Ribière–Polyak, held to the size of Fletcher–Reeves on either side of 0. */
@Plugin(
        id = "gn",
        title = "Gilbert–Nocedal",
        formula = "max(-fr, min(prp, fr))",
        reference = "Gilbert and Nocedal 1992")
public record GilbertNocedal(
        @Named("prp") BetaRule prp, @Named("fr") BetaRule fr) implements BetaRule {
    @Inject
    public GilbertNocedal {}

    @Override
    public double beta(Step step) {
        double limit = fr.beta(step);
        return Math.max(-limit, Math.min(prp.beta(step), limit));
    }
}

package io.conjugate.hybrid;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Polak–Ribière–Polyak where it lies between 0 and Fletcher–Reeves, and Fletcher–Reeves elsewhere. */
@Plugin(
        id = "ts",
        title = "Touati-Ahmed–Storey",
        formula = "if(0 <= prp and prp <= fr, prp, fr)",
        reference = "Touati-Ahmed and Storey 1990")
public record TouatiAhmedStorey(
        @Named("prp") BetaRule prp, @Named("fr") BetaRule fr) implements BetaRule {
    @Inject
    public TouatiAhmedStorey {}

    @Override
    public double beta(Step step) {
        double candidate = prp.beta(step);
        double limit = fr.beta(step);
        return 0 <= candidate && candidate <= limit ? candidate : limit;
    }
}

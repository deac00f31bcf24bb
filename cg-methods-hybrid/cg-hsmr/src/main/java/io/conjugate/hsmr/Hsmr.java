package io.conjugate.hsmr;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The hybrid as printed. It equals SMR at every step, because SMR's numerator never exceeds RMIL's. */
@Plugin(
        id = "hsmr",
        title = "Hybrid of SMR and RMIL",
        formula = "max(0, min(smr, rmil))",
        reference = "Mohamed, Mamat, Rivaie and Shaharudin 2020, equation 19")
public record Hsmr(
        @Named("smr") BetaRule smr, @Named("rmil") BetaRule rmil) implements BetaRule {
    @Inject
    public Hsmr {}

    @Override
    public double beta(Step step) {
        return Math.max(0, Math.min(smr.beta(step), rmil.beta(step)));
    }
}

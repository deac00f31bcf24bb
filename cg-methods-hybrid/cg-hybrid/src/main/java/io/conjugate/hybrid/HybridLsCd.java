package io.conjugate.hybrid;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Liu–Storey, held between 0 and conjugate descent. */
@Plugin(
        id = "hlscd",
        title = "Hybrid of Liu–Storey and conjugate descent",
        formula = "max(0, min(ls, cd))",
        reference = "Mohamed, Mamat, Rivaie and Shaharudin 2020, equation 17")
public record HybridLsCd(
        @Named("ls") BetaRule ls, @Named("cd") BetaRule cd) implements BetaRule {
    @Inject
    public HybridLsCd {}

    @Override
    public double beta(Step step) {
        return Math.max(0, Math.min(ls.beta(step), cd.beta(step)));
    }
}

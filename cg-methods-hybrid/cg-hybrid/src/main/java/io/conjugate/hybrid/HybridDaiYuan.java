package io.conjugate.hybrid;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Hestenes–Stiefel, held between 0 and Dai–Yuan. */
@Plugin(id = "hdy", title = "Hybrid Dai–Yuan", formula = "max(0, min(hs, dy))", reference = "Dai and Yuan 2001")
public record HybridDaiYuan(
        @Named("hs") BetaRule hs, @Named("dy") BetaRule dy) implements BetaRule {
    @Inject
    public HybridDaiYuan {}

    @Override
    public double beta(Step step) {
        return Math.max(0, Math.min(hs.beta(step), dy.beta(step)));
    }
}

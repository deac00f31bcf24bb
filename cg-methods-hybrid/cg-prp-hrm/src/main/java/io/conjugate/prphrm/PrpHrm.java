package io.conjugate.prphrm;

import static io.conjugate.api.Vec.G;
import static io.conjugate.api.Vec.G_PREV;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Polak–Ribière–Polyak where successive gradients are close to orthogonal, HRM elsewhere. */
@Plugin(
        id = "prp-hrm",
        title = "Hybrid of Polak–Ribière–Polyak and HRM",
        formula = "if(0 <= dot(g,gp) and dot(g,gp) <= dot(g,g), prp, hrm)",
        reference = "Hamoda, Rivaie and Mamat, An efficient PRP-HRM hybrid conjugate gradient method, equation 5")
public record PrpHrm(
        @Named("prp") BetaRule prp, @Named("hrm") BetaRule hrm) implements BetaRule {
    @Inject
    public PrpHrm {}

    @Override
    public double beta(Step step) {
        double overlap = step.dot(G, G_PREV);
        return 0 <= overlap && overlap <= step.dot(G, G) ? prp.beta(step) : hrm.beta(step);
    }
}

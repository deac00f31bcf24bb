package org.example.paper;

import io.conjugate.api.BetaRule;
import io.conjugate.api.Plugin;
import io.conjugate.api.Step;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/**
 * A fixed mixture of two installed rules, cut off at zero.
 *
 * @param theta the share of Dai–Yuan, set as {@code blend(theta=0.5)}
 */
@Plugin(id = "blend", title = "Blend of Hestenes–Stiefel and Dai–Yuan", formula = "max(0, (1 - 0.25)*hs + 0.25*dy)")
public record Blend(BetaRule hs, BetaRule dy, double theta) implements BetaRule {
    public Blend {
        if (!(0 <= theta && theta <= 1)) {
            throw new IllegalArgumentException("theta must be from 0 to 1, but is " + theta);
        }
    }

    @Inject
    public Blend(@Named("hs") BetaRule hs, @Named("dy") BetaRule dy) {
        this(hs, dy, 0.25);
    }

    @Override
    public double beta(Step step) {
        return Math.max(0, (1 - theta) * hs.beta(step) + theta * dy.beta(step));
    }
}

package io.conjugate.app.internal.solve;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Result;
import java.util.Optional;

/** What {@code --standard-errors} gives: either the errors, or the reason why there are none. */
public record StandardErrors(Optional<double[]> values, Optional<String> refusal) {
    public static StandardErrors of(Result result) {
        try {
            return new StandardErrors(Optional.of(result.standardErrors()), Optional.empty());
        } catch (BadInputException refused) {
            return new StandardErrors(Optional.empty(), Optional.of(String.valueOf(refused.getMessage())));
        }
    }
}

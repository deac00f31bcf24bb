package io.conjugate.core.internal.check;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Method;
import io.conjugate.api.Objective;
import io.conjugate.api.Result;
import java.util.List;
import java.util.Optional;

/** The installed plugins and the solver, as the checks use them. */
public interface Lab {
    /** The installed plugin that a spec names; throws {@link BadInputException} if there is none. */
    <T> T get(Class<T> kind, String spec);

    /** The ids of an extension point's installed plugins. */
    List<String> ids(Class<?> kind);

    /** Minimises with the default tolerance and no restarts, and stops at an uphill direction. */
    Result solve(Method method, String lineSearch, int maxIterations, Objective objective, double[] start);

    /** What is wrong with the gradient at this point, if anything. */
    Optional<String> gradientFault(Objective objective, double[] x);
}

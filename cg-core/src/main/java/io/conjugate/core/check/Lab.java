package io.conjugate.core.check;

import io.conjugate.api.FirstStep;
import io.conjugate.api.LineSearch;
import io.conjugate.api.Method;
import io.conjugate.api.Objective;
import io.conjugate.api.Result;
import io.conjugate.core.internal.box.Box;
import io.conjugate.core.internal.solver.Settings;
import io.conjugate.core.internal.solver.Solver;
import io.conjugate.core.plugin.Preferences;
import io.conjugate.core.registry.Registry;
import java.util.List;

/** The installed plugins and the solver, as the checks use them. */
record Lab(Registry registry) {
    private static final double TOLERANCE = 1e-6;

    <T> T get(Class<T> kind, String spec) {
        return registry.get(kind, spec);
    }

    List<String> ids(Class<?> kind) {
        return registry.ids(kind);
    }

    /** Minimises with a study's usual tolerance and no restarts, and stops at an uphill direction. */
    Result solve(Method method, String lineSearch, int maxIterations, Objective objective, double[] start) {
        return solve(method, get(LineSearch.class, lineSearch), maxIterations, objective, start);
    }

    Result solve(Method method, LineSearch search, int maxIterations, Objective objective, double[] start) {
        FirstStep firstStep = get(FirstStep.class, Preferences.firstStep(method, search));
        Settings settings = new Settings(
                new Settings.Algorithm(method, search, firstStep, step -> false, false, null),
                Box.NONE,
                new Settings.Goal(TOLERANCE, Double.NaN, Double.NaN, Double.NaN, null, 0, false),
                new Settings.Limits(maxIterations, Long.MAX_VALUE, Long.MAX_VALUE, () -> false),
                List.of(),
                null,
                false,
                1);
        return new Solver(settings, objective, start, false).finish();
    }
}

package io.conjugate.core;

import io.conjugate.api.Method;
import io.conjugate.api.Objective;
import io.conjugate.api.Result;
import io.conjugate.core.internal.check.Lab;
import java.util.List;
import java.util.Optional;

/** Lends the public solver to the checks, so that they see what a user's run would. */
record PluginLab(Plugins plugins) implements Lab {
    @Override
    public <T> T get(Class<T> kind, String spec) {
        return plugins.get(kind, spec);
    }

    @Override
    public List<String> ids(Class<?> kind) {
        return plugins.ids(kind);
    }

    @Override
    public Result solve(Method method, String lineSearch, int maxIterations, Objective objective, double[] start) {
        return Minimizer.builder()
                .plugins(plugins)
                .method(method)
                .lineSearch(lineSearch)
                .onAscent(Minimizer.OnAscent.STOP)
                .maxIterations(maxIterations)
                .build()
                .minimize(objective, start);
    }

    @Override
    public Optional<String> gradientFault(Objective objective, double[] x) {
        GradientCheck check = GradientCheck.of(objective, x);
        return check.passed() ? Optional.empty() : Optional.of(check.toString());
    }
}

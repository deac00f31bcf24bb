package io.conjugate.core.internal.bridge;

import io.conjugate.core.Minimizer;
import io.conjugate.core.MinimizerBuilder;
import io.conjugate.core.Plugins;
import io.conjugate.core.internal.plugin.Registry;
import java.lang.reflect.Constructor;

/** Starts a {@link Minimizer} from a registry, which no public signature may name. */
public final class Minimizers {
    private Minimizers() {}

    /** A builder that looks ids up in a registry whose rejections the user has been shown. */
    public static MinimizerBuilder builder(Registry registry) {
        try {
            Constructor<Plugins> view = Plugins.class.getDeclaredConstructor(Registry.class, boolean.class);
            view.setAccessible(true);
            return Minimizer.builder().plugins(view.newInstance(registry, true));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the private constructor of Plugins has changed", e);
        }
    }
}

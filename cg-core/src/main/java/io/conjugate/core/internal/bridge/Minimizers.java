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
        return Minimizer.builder().plugins(plugins(registry));
    }

    /** The public view of such a registry. */
    public static Plugins plugins(Registry registry) {
        try {
            Constructor<Plugins> view = Plugins.class.getDeclaredConstructor(Registry.class, boolean.class);
            view.setAccessible(true);
            return view.newInstance(registry, true);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the private constructor of Plugins has changed", e);
        }
    }
}

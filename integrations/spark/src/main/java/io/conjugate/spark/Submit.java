package io.conjugate.spark;

import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What spark-submit starts: {@code cg} with the given arguments and {@code --executor spark}, in a class loader that
 * cannot see Spark's libraries.
 */
public final class Submit {
    private static final int BAD_INPUT = 2;

    private Submit() {}

    /** Conjugate is taken from CG_HOME, or from the distribution whose plugins folder holds this jar. */
    public static void main(String[] args) throws ReflectiveOperationException {
        String named = System.getenv("CG_HOME");
        Path jar = Jars.own();
        Path home = named != null ? Path.of(named) : jar.resolveSibling("..").normalize();
        List<Path> libraries = Jars.in(home.resolve("lib"));
        if (libraries.stream().noneMatch(lib -> lib.getFileName().toString().startsWith("cg-app"))) {
            System.err.println("error: Conjugate is not in " + home + ". Set CG_HOME to its folder, which holds bin "
                    + "and lib.");
            System.exit(BAD_INPUT);
        }
        List<String> command = new ArrayList<>(List.of(args));
        command.addAll(List.of("--plugins", jar.toString()));
        if (command.stream().noneMatch(word -> word.matches("--executor(=.*)?"))) {
            command.addAll(List.of("--executor", "spark"));
        }
        ClassLoader conjugate =
                new URLClassLoader("conjugate", Jars.urls(libraries.stream()), ClassLoader.getPlatformClassLoader());
        Thread.currentThread().setContextClassLoader(conjugate);
        Class.forName("io.conjugate.app.Main", true, conjugate)
                .getMethod("main", String[].class)
                .invoke(null, (Object) command.toArray(String[]::new));
    }
}

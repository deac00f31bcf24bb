package io.conjugate.spark;

import io.conjugate.api.BadInputException;
import io.conjugate.api.StudyExecutor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sees Spark, this jar and cg-api, and none of Conjugate's libraries, which Spark has in other versions. */
final class SparkLoader extends URLClassLoader {
    /** Never closed: Spark's shutdown hooks load classes until the JVM ends. */
    private static final Map<String, SparkLoader> BY_HOME = new ConcurrentHashMap<>();

    private SparkLoader(List<Path> sparkJars, ClassLoader parent) {
        super("spark", Jars.urls(Stream.concat(Stream.of(Jars.own()), sparkJars.stream())), parent);
    }

    /** Takes Spark from the given folder, or else from the class path as spark-submit sets it, or from SPARK_HOME. */
    static ClassLoader open(@Nullable String home) {
        ClassLoader system = ClassLoader.getSystemClassLoader();
        URL onClassPath = system.getResource("org/apache/spark/SparkContext.class");
        if (home == null && onClassPath != null) {
            return BY_HOME.computeIfAbsent("", unused -> new SparkLoader(List.of(), system));
        }
        String folder = home != null ? home : System.getenv("SPARK_HOME");
        if (folder == null || folder.isBlank()) {
            throw new BadInputException("Spark's jars are not at hand. Set SPARK_HOME, give --executor-option "
                    + "home=DIR, or start the study with spark-submit.");
        }
        return BY_HOME.computeIfAbsent(
                folder, unused -> new SparkLoader(jarsOf(Path.of(folder)), ClassLoader.getPlatformClassLoader()));
    }

    private static List<Path> jarsOf(Path home) {
        List<Path> jars = Jars.in(home.resolve("jars"));
        if (jars.stream().noneMatch(jar -> jar.getFileName().toString().startsWith("spark-core_2.13-"))) {
            throw new BadInputException(home + " has no jars/spark-core_2.13-*.jar. Point SPARK_HOME, or "
                    + "--executor-option home=DIR, at an unpacked Spark 4.");
        }
        return jars;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return name.startsWith("io.conjugate.api.")
                ? Class.forName(name, false, StudyExecutor.class.getClassLoader())
                : super.loadClass(name, resolve);
    }
}

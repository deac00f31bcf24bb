package io.conjugate.spark;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Plugin;
import io.conjugate.api.StudyExecutor;

/** The executor {@code spark}. Its options are described in docs/cluster.md. */
@Plugin(id = "spark", title = "Runs a study on an Apache Spark cluster")
public final class SparkExecutor implements StudyExecutor {
    @Override
    public void execute(Work work) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        ClassLoader spark = SparkLoader.open(work.options().get("home"));
        // Spark finds its own services and log settings through the context loader.
        thread.setContextClassLoader(spark);
        try {
            Class.forName("io.conjugate.spark.internal.Driver", true, spark)
                    .asSubclass(StudyExecutor.class)
                    .getConstructor()
                    .newInstance()
                    .execute(work);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new BadInputException(
                    "Spark's jars could not be loaded (" + e + "). This executor needs Spark 4 for Scala 2.13.", e);
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}

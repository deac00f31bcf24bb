package io.conjugate.spark.internal;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.UnaryOperator;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.function.Function;

/** Answers a batch on an executor. It must not use cg-api, which exists there only inside the worker jar. */
final class BatchTask implements Function<byte[], byte[]> {
    private static final long serialVersionUID = 1L;
    private static final Map<String, UnaryOperator<byte[]>> WORKERS = new HashMap<>();

    private final String workerJar;

    BatchTask(String workerJar) {
        this.workerJar = workerJar;
    }

    @Override
    public byte[] call(byte[] batch) throws IOException {
        return worker(workerJar).apply(batch);
    }

    @SuppressWarnings("unchecked") // StudyExecutor.Work.workerJar states the type.
    private static synchronized UnaryOperator<byte[]> worker(String name) throws IOException {
        UnaryOperator<byte[]> worker = WORKERS.get(name);
        if (worker == null) {
            URL[] jar = {Path.of(SparkFiles.get(name)).toUri().toURL()};
            ClassLoader isolated = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader());
            worker = ServiceLoader.load(UnaryOperator.class, isolated)
                    .findFirst()
                    .orElseThrow();
            WORKERS.put(name, worker);
        }
        return worker;
    }
}

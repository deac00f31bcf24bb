package io.conjugate.spark.internal;

import io.conjugate.api.BadInputException;
import io.conjugate.api.StudyExecutor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Feeds batches to Spark, one job each, and delivers answers as jobs end. Only a few jobs a core exist at a time, so
 * memory here does not depend on the size of the study.
 */
public final class Driver implements StudyExecutor {
    /** One running and one waiting, so that no core idles while an answer travels. */
    private static final int JOBS_PER_CORE = 2;

    private static final long POLL_MILLIS = 20;

    @Override
    public void execute(Work work) {
        try (Cluster cluster = Cluster.connect(work.options())) {
            feed(work, cluster);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BadInputException("The study was interrupted.", e);
        } catch (ExecutionException e) {
            throw new BadInputException("Spark gave up on a batch: " + Cluster.reason(e), e);
        }
    }

    private static void feed(Work work, Cluster cluster) throws InterruptedException, ExecutionException {
        JavaSparkContext spark = cluster.context();
        spark.addFile(work.workerJar().toUri().toString());
        BatchTask task = new BatchTask(work.workerJar().getFileName().toString());
        List<JavaFutureAction<List<byte[]>>> jobs = new ArrayList<>();
        while (true) {
            cluster.requireAlive();
            while (jobs.size() < JOBS_PER_CORE * spark.defaultParallelism()) {
                Optional<byte[]> batch = work.nextBatch();
                if (batch.isEmpty()) {
                    break;
                }
                jobs.add(spark.parallelize(List.of(batch.get()), 1).map(task).collectAsync());
            }
            if (jobs.isEmpty()) {
                return;
            }
            Thread.sleep(POLL_MILLIS);
            for (var job : jobs.stream().filter(JavaFutureAction::isDone).toList()) {
                job.get().forEach(work::deliver);
                jobs.remove(job);
            }
        }
    }
}

package io.conjugate.spark.internal;

import io.conjugate.api.BadInputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.api.java.JavaSparkContext;

/** A connection to Spark that fails within a stated time, where Spark alone would wait for ever. */
final class Cluster implements AutoCloseable {
    private static final String STANDALONE = "spark://";
    private static final String LOG_SETTINGS = "log4j2.configurationFile";

    private final ClusterOptions options;
    private final JavaSparkContext context;
    private long lastSeenExecutor = System.nanoTime();

    private Cluster(ClusterOptions options, JavaSparkContext context) {
        this.options = options;
        this.context = context;
    }

    static Cluster connect(Map<String, String> userOptions) throws InterruptedException {
        if (System.getProperty(LOG_SETTINGS) == null) {
            System.setProperty(LOG_SETTINGS, String.valueOf(Cluster.class.getResource("log4j2.properties")));
        }
        ClusterOptions options = ClusterOptions.of(userOptions);
        FutureTask<JavaSparkContext> start = new FutureTask<>(() -> {
            knock(options.master());
            return new JavaSparkContext(options.conf());
        });
        Thread thread = new Thread(start, "spark-connect");
        thread.setDaemon(true);
        thread.start();
        try {
            return new Cluster(options, start.get(options.timeout().toSeconds(), TimeUnit.SECONDS));
        } catch (TimeoutException e) {
            start.cancel(true);
            throw unreachable(options, "no answer within " + options.timeout().toSeconds() + " s");
        } catch (ExecutionException e) {
            throw unreachable(options, reason(e));
        }
    }

    /** Spark retries a refused connection for a minute; asking once first reports a wrong address at once. */
    private static void knock(String master) throws IOException, URISyntaxException {
        boolean hasStandbys = master.contains(",");
        if (master.startsWith(STANDALONE) && !hasStandbys) {
            URI address = new URI(master);
            if (address.getHost() == null || address.getPort() < 0) {
                throw new IOException("the address must have the form spark://HOST:PORT");
            }
            try (Socket socket = new Socket()) {
                socket.connect(new InetSocketAddress(address.getHost(), address.getPort()));
            } catch (UnknownHostException e) {
                throw new IOException("unknown host " + address.getHost());
            }
        }
    }

    private static BadInputException unreachable(ClusterOptions options, String reason) {
        return new BadInputException("Cannot reach the Spark master " + options.master() + ": " + reason
                + ". Check the address and that the master is running.");
    }

    /** The first line of the innermost message. */
    static String reason(Throwable thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return Objects.toString(cause.getMessage(), cause.toString())
                .lines()
                .findFirst()
                .orElse("");
    }

    JavaSparkContext context() {
        return context;
    }

    /** Throws if Spark has stopped, or has had no executor for the length of the timeout. */
    void requireAlive() {
        if (context.sc().isStopped()) {
            throw unreachable(options, "it ended the application");
        }
        // The driver lists itself as an executor.
        if (context.isLocal() || context.sc().statusTracker().getExecutorInfos().length > 1) {
            lastSeenExecutor = System.nanoTime();
        } else if (System.nanoTime() - lastSeenExecutor > options.timeout().toNanos()) {
            throw new BadInputException("The Spark master " + options.master() + " gave no executor for "
                    + options.timeout().toSeconds() + " s. Check that it has workers with free cores and memory, or "
                    + "wait longer with --executor-option timeout=SECONDS.");
        }
    }

    @Override
    public void close() {
        if (!context.sc().isStopped()) {
            context.cancelAllJobs();
        }
        context.close();
    }
}

package io.conjugate.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times studies on two local threads and on two executors of one core. It runs only when named: see docs/cluster.md. */
class SparkOverhead {
    @TempDir
    Path folder;

    @Test
    void measure() throws Exception {
        try (Loopback cluster = new Loopback(folder)) {
            cluster.open();
            for (int methods : List.of(1, 100)) {
                String sweep = IntStream.rangeClosed(1, methods)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(","));
                Files.writeString(folder.resolve("a.toml"), """
                        methods = ["w=prp*(1 - [%s]/1e6)"]
                        max-iterations = 1000
                        problems = [{id = "perturbed-quadratic", n = [20000, 40000], starts = [1, 2, 3]}]
                        """.formatted(sweep));
                double local = seconds(cluster, "local" + methods, List.of("--jobs", "2"));
                double spark = seconds(cluster, "spark" + methods, Loopback.onSpark(cluster.master(), "timeout=240"));
                System.out.printf(Locale.ROOT, "%d runs: local %.1f s, Spark %.1f s%n", 6 * methods, local, spark);
                assertThat(Files.readAllLines(folder.resolve("spark" + methods + "/results.csv")))
                        .hasSize(1 + 6 * methods);
            }
        }
    }

    private static double seconds(Loopback cluster, String out, List<String> options) throws Exception {
        long begin = System.nanoTime();
        cluster.finish(out, cluster.run(out, options), 0);
        return (System.nanoTime() - begin) / 1e9;
    }
}

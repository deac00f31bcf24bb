package io.conjugate.benchmarks;

import io.conjugate.api.Objective;
import io.conjugate.api.Plugin;
import io.conjugate.api.Problem;
import io.conjugate.core.Formulas;
import io.conjugate.core.Plugins;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Value and gradient of each scalable test problem, compiled from its formula and written by hand. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@SuppressWarnings("NullAway.Init")
public class FormulaBenchmark {
    private static final int N = 100_000;

    @Param("ext-rosenbrock")
    public String id;

    private final double[] x = new SplittableRandom(1).doubles(N, -1, 1).toArray();
    private final double[] gradient = new double[N];
    private Problem byHand;
    private Objective compiled;

    @Setup
    public void compile() {
        byHand = Plugins.standard().get(Problem.class, id);
        compiled =
                Formulas.objective(byHand.getClass().getAnnotation(Plugin.class).formula(), N);
    }

    @Benchmark
    public double hand() {
        return byHand.valueAndGradient(x, gradient);
    }

    @Benchmark
    public double formula() {
        return compiled.valueAndGradient(x, gradient);
    }

    public static void main(String[] arguments) throws RunnerException {
        Plugins plugins = Plugins.standard();
        List<String> ids = plugins.ids(Problem.class).stream()
                .filter(id -> plugins.get(Problem.class, id).sizes().contains(N))
                .toList();
        System.out.println("Value and gradient at n = 100,000 in microseconds: by hand, as a formula, and their ratio");
        double logs = 0;
        for (String id : ids) {
            double hand = micros("hand", id);
            double formula = micros("formula", id);
            logs += Math.log(formula / hand);
            System.out.printf(Locale.ROOT, "%-30s %8.1f %8.1f %5.2f%n", id, hand, formula, formula / hand);
        }
        System.out.printf(
                Locale.ROOT, "Geometric mean over %d problems: %.2f%n", ids.size(), Math.exp(logs / ids.size()));
    }

    private static double micros(String benchmark, String id) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(FormulaBenchmark.class.getName() + "." + benchmark)
                        .param("id", id)
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
    }
}

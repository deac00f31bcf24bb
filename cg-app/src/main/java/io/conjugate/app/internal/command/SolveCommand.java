package io.conjugate.app.internal.command;

import io.conjugate.api.BadInputException;
import io.conjugate.api.MemoryRule;
import io.conjugate.api.Objective;
import io.conjugate.api.Problem;
import io.conjugate.api.Result;
import io.conjugate.app.internal.cli.ExitCode;
import io.conjugate.app.internal.cli.Ids;
import io.conjugate.app.internal.cli.Json;
import io.conjugate.app.internal.cli.MethodOptions;
import io.conjugate.app.internal.cli.Outputs;
import io.conjugate.app.internal.cli.PluginOptions;
import io.conjugate.app.internal.cli.SolverOptions;
import io.conjugate.app.internal.cli.Terminal;
import io.conjugate.app.internal.cli.Verbatim;
import io.conjugate.app.internal.solve.PictureOutput;
import io.conjugate.app.internal.solve.PointFile;
import io.conjugate.app.internal.solve.StandardErrors;
import io.conjugate.app.internal.solve.Summary;
import io.conjugate.app.internal.solve.Task;
import io.conjugate.app.internal.solve.Trace;
import io.conjugate.app.internal.solve.Watch;
import io.conjugate.core.GradientCheck;
import io.conjugate.core.Minimizer;
import io.conjugate.core.MinimizerBuilder;
import io.conjugate.core.plugin.Preferences;
import io.conjugate.core.plugin.Resolved;
import io.conjugate.core.registry.Registry;
import io.conjugate.report.figure.FigureFile;
import io.conjugate.report.figure.SolvePlot;
import io.conjugate.study.plan.Constraints;
import io.conjugate.study.results.OutputFile;
import io.conjugate.study.run.Heap;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cg solve}. */
@Command(
        name = "solve",
        customSynopsis = "cg solve PROBLEM | --objective FORMULA [OPTIONS]",
        description = "Minimise a test problem, or a function that you type.",
        footer = {
            "  cg solve ext-rosenbrock -n 1000",
            "  cg solve ext-powell -n 100 --method 'hrm(lambda=0.3)' --line-search exact --trace trace.csv",
            "  cg solve booth --method 'mine=max(0, min(prp, fr))' --json",
            "  cg solve --objective '(x-1)^2 + 100*(y-x^2)^2' --start x=-1.2,y=1 --plot path.svg",
            "  cg solve --objective 'sum(i=1..n, exp(x[i]) - i*x[i])' -n 50 --start 1/i",
            "  cg solve ext-rosenbrock -n 5000 --lower 0 --upper 0.8 --save x.txt",
            "  cg solve dixon3dq -n 1e5 --digits 6 --time-limit 10s --checkpoint run.ckpt",
            "  cg solve 'impulse-noise(image=\"rings\", level=0.7)' --picture restored.png"
        })
final class SolveCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "PROBLEM",
            completionCandidates = Ids.Problems.class,
            description = "An id from 'cg list problems', or the path of a SIF file.")
    private @Nullable String problem;

    @Option(
            names = "--objective",
            paramLabel = "FORMULA",
            order = 10,
            parameterConsumer = Verbatim.class,
            description =
                    "A function of x[1] to x[n] or of named variables, or @FILE. Its gradient is derived for you.")
    private @Nullable String objective;

    @Mixin
    private PointOptions point = new PointOptions();

    @Option(names = "--maximize", order = 17, description = "Look for a maximum.")
    private boolean maximize;

    @Mixin
    private MethodOptions chosen = new MethodOptions();

    @Mixin
    private SolverOptions solver = new SolverOptions();

    @Mixin
    private GoalOptions goal = new GoalOptions();

    @Option(
            names = "--target-value",
            paramLabel = "F",
            order = 43,
            description = "Converge when the objective reaches F.")
    private @Nullable Double targetValue;

    @Option(
            names = "--digits",
            paramLabel = "D",
            order = 45,
            description = "Converge once the fall that is left is under 10^-D of |f|, or 10^-2D of the fall so far.")
    private @Nullable Integer digits;

    @Option(
            names = "--standard-errors",
            order = 46,
            description = "Take f for a negative log-likelihood, and give standard errors from its measured Hessian.")
    private boolean standardErrors;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            order = 53,
            description = "Save the run as it goes and when it stops. If FILE exists, go on from it.")
    private @Nullable Path checkpoint;

    @Option(
            names = "--check-gradient",
            order = 70,
            description = "First compare the gradient at the start with differences; exit with 1 if they disagree.")
    private boolean checkGradient;

    @Option(names = "--trace", paramLabel = "FILE", order = 71, description = "Write a CSV row for each iteration.")
    private @Nullable Path trace;

    @Option(
            names = "--plot",
            paramLabel = "FILE",
            order = 72,
            description = "Draw f and the gradient's norm, and for n = 2 the path, as PDF, SVG or PNG.")
    private @Nullable Path plot;

    @Option(
            names = "--picture",
            paramLabel = "FILE.png",
            order = 72,
            description = "Save the result as a picture, if the problem has one, as impulse-noise does.")
    private @Nullable Path picture;

    @Option(names = "--json", order = 73, description = "Print the result as JSON.")
    private boolean json;

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Mixin
    private Terminal terminal = new Terminal();

    @Spec
    private @Nullable CommandSpec command;

    @Override
    public Integer call() {
        Registry registry = plugins.registry();
        Task task = task(registry);
        MethodOptions.Chosen algorithm = chosen.resolve(registry);
        Resolved rule = algorithm.rule();
        MinimizerBuilder builder = builder(registry, algorithm);
        if (checkpoint != null) {
            builder.checkpoint(checkpoint, description(task));
        }
        requireHeap(builder.build(), task.n(), rule);
        Constraints constraints = point.constraints(task);
        if (!constraints.isEmpty()) {
            requireHeap(constraints.applyTo(builder).build(), task.n(), rule);
        }
        Objective inside = constraints.confine(task.objective());
        double[] x = task.start();
        Outputs outputs = new Outputs(Objects.requireNonNull(command));
        task.inputs().forEach(input -> outputs.protect(input, "the problem's own input"));
        Optional<OutputFile> saved = point.saved(outputs);
        outputs.claim(checkpoint, "checkpoint");
        Optional<OutputFile> traced = outputs.claim(trace, "trace");
        Optional<SolvePlot> figure = outputs.claim(plot, "figure").map(file -> plot(file, task.n(), builder));
        Optional<PictureOutput> shown = outputs.claim(picture, "picture").map(file -> new PictureOutput(file, task, x));
        Optional<GradientCheck> check =
                checkGradient ? Optional.of(check(inside, constraints.project(x))) : Optional.empty();

        try (Watch watch = new Watch(builder, terminal.err());
                Trace rows = traced.map(Trace::new).orElse(null)) {
            Optional.ofNullable(rows).ifPresent(builder::listener);
            Minimizer minimizer = builder.build();
            Result result =
                    maximize ? minimizer.maximize(task.objective(), x) : minimizer.minimize(task.objective(), x);
            watch.erase();
            Optional.ofNullable(rows).ifPresent(Trace::finish);
            Summary summary = new Summary(
                    task,
                    methodName(rule),
                    rule.spec(),
                    algorithm.search().spec(),
                    constraints,
                    maximize || point.constrains() ? OptionalDouble.empty() : task.minimum(),
                    maximize,
                    check,
                    standardErrors ? Optional.of(StandardErrors.of(result)) : Optional.empty(),
                    result);
            print(summary);
            saved.ifPresent(file -> PointFile.write(file, task.inFileOrder(result.x())));
            shown.ifPresent(output -> output.write(result.x()));
            figure.ifPresent(drawn -> drawn.write(
                    task.name() + " by " + summary.method(), constraints.penalise(inside, maximize ? -1 : 1)));
            return summary.succeeded() ? ExitCode.DONE : ExitCode.FAILED;
        }
    }

    private Task task(Registry registry) {
        if (problem != null && objective == null) {
            Resolved plugin = registry.resolve(Problem.class, problem);
            return point.task((n, start) -> Task.ofProblem(plugin, n, start));
        }
        if (objective != null && problem == null) {
            String formula = objective;
            return point.task((n, start) -> Task.ofFormula(formula, n, start));
        }
        throw new BadInputException(
                problem == null
                        ? "Nothing to solve. Name a problem from 'cg list problems', or give --objective FORMULA."
                        : "Both the problem '" + problem
                                + "' and --objective were given. Keep one, and put quotes around a value that holds spaces.");
    }

    private MinimizerBuilder builder(Registry registry, MethodOptions.Chosen algorithm) {
        MinimizerBuilder builder =
                solver.builder(registry, algorithm, Preferences.firstStep(algorithm.method(), algorithm.lineSearch()));
        goal.applyTo(builder);
        Optional.ofNullable(targetValue).ifPresent(builder::targetValue);
        Optional.ofNullable(digits).ifPresent(builder::digits);
        if (standardErrors) {
            if (solver.tolerance() != null || goal.isGiven() || targetValue != null) {
                throw new BadInputException(
                        "--standard-errors needs the Hessian, which is not measured when a tolerance,"
                                + " --target-value or --stop ends the run. Leave that out, or give --digits in its place.");
            }
            builder.wholeHessian();
        }
        return builder;
    }

    /** What a checkpoint must share with this run, beyond what the solver sees. It is as typed, so later releases agree. */
    private String description(Task task) {
        return Stream.of(task.name(), chosen.method(), chosen.lineSearch(), solver.firstStep(), solver.restart())
                .map(part -> String.valueOf(part).replaceAll("\\s", ""))
                .collect(Collectors.joining(" "));
    }

    private static void requireHeap(Minimizer minimizer, int n, Resolved rule) {
        String hint = rule.instance() instanceof MemoryRule ? " and a limited-memory method (unlike hz)" : "";
        Heap.require(minimizer.bytesNeeded(n) + (long) n * Double.BYTES, "A run with n = " + n + hint);
    }

    private static SolvePlot plot(OutputFile file, int n, MinimizerBuilder builder) {
        SolvePlot figure = new SolvePlot(new FigureFile(file), n);
        if (figure.needsPath()) {
            builder.pathListener(figure::record);
        } else {
            builder.listener(figure::record);
        }
        return figure;
    }

    private GradientCheck check(Objective inside, double[] x) {
        GradientCheck check = GradientCheck.of(inside, x);
        (json ? terminal.err() : terminal.out()).println(check);
        return check;
    }

    /** As typed, but with an id in its own letter case. */
    private String methodName(Resolved rule) {
        return rule.entry()
                .map(entry -> entry.id())
                .filter(chosen.method().strip()::equalsIgnoreCase)
                .orElse(chosen.method().strip());
    }

    private void print(Summary summary) {
        if (json) {
            Json.print(terminal.out(), summary.json());
            summary.errors().flatMap(StandardErrors::refusal).ifPresent(terminal.err()::println);
        } else {
            terminal.out().print(summary.text());
        }
        terminal.out().flush();
    }
}

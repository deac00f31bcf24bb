package io.conjugate.core;

import io.conjugate.api.BadInputException;
import io.conjugate.api.BetaRule;
import io.conjugate.api.FirstStep;
import io.conjugate.api.Iteration;
import io.conjugate.api.LineSearch;
import io.conjugate.api.MemoryRule;
import io.conjugate.api.Method;
import io.conjugate.api.Plugin;
import io.conjugate.api.Preconditioner;
import io.conjugate.api.RestartRule;
import io.conjugate.api.Result;
import io.conjugate.core.internal.box.Box;
import io.conjugate.core.internal.box.PerVariable;
import io.conjugate.core.internal.solver.Settings;
import io.conjugate.core.plugin.Preferences;
import io.conjugate.formula.rule.StopFormula;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a {@link Minimizer}. Not thread-safe. A plugin is given as an instance, or as an id with any
 * parameters, such as {@code "hrm(lambda=0.3)"}. A number out of range throws a {@link BadInputException} at once, and
 * an unknown id does so from {@link #build}.
 *
 * <p>A run converges when any one of its stopping tests is met. If no tolerance of any kind is set, it also
 * converges where the Newton step, from curvature that is measured at the point, is negligible.
 * {@link Result#curvature} says how much was checked.
 */
public final class MinimizerBuilder {

    /** The passes are bound by memory, which more threads than this do not speed up. */
    private static final int USEFUL_THREADS = 8;

    private static final int MOST_DIGITS = 15;

    private Supplier<Plugins> plugins = Plugins::standard;
    private Choice<Method> method = named(Method.class, "auto");
    private @Nullable Choice<LineSearch> lineSearch;
    private @Nullable Choice<FirstStep> firstStep;
    private @Nullable Choice<RestartRule> restart;
    private Minimizer.OnAscent onAscent = Minimizer.OnAscent.RESTART;
    private @Nullable Preconditioner preconditioner;
    private Box box = Box.NONE;
    private double tolerance = Double.NaN;
    private double relativeTolerance = Double.NaN;
    private double largestEntryTolerance = Double.NaN;
    private double targetValue = Double.NaN;
    private @Nullable StopFormula condition;
    private int digits;
    private boolean wholeHessian;
    private @Nullable Path checkpoint;
    private String label = "";
    private int maxIterations = 100_000;
    private long maxEvaluations = Long.MAX_VALUE;
    private long nanos = Long.MAX_VALUE;
    private BooleanSupplier cancelled = () -> false;
    private final List<Settings.Observer> observers = new ArrayList<>();
    private Minimizer.Kernels kernels = Minimizer.Kernels.VECTOR;
    private int threads = Math.min(USEFUL_THREADS, Runtime.getRuntime().availableProcessors());

    MinimizerBuilder() {}

    MinimizerBuilder(MinimizerBuilder other) {
        plugins = other.plugins;
        method = other.method;
        lineSearch = other.lineSearch;
        firstStep = other.firstStep;
        restart = other.restart;
        onAscent = other.onAscent;
        preconditioner = other.preconditioner;
        box = other.box;
        tolerance = other.tolerance;
        relativeTolerance = other.relativeTolerance;
        largestEntryTolerance = other.largestEntryTolerance;
        targetValue = other.targetValue;
        condition = other.condition;
        digits = other.digits;
        wholeHessian = other.wholeHessian;
        checkpoint = other.checkpoint;
        label = other.label;
        maxIterations = other.maxIterations;
        maxEvaluations = other.maxEvaluations;
        nanos = other.nanos;
        cancelled = other.cancelled;
        observers.addAll(other.observers);
        kernels = other.kernels;
        threads = other.threads;
    }

    /** Where ids are looked up; by default {@link Plugins#standard}. */
    public MinimizerBuilder plugins(Plugins source) {
        Objects.requireNonNull(source, "plugins");
        plugins = () -> source;
        return this;
    }

    /** The method, by id or as {@code name=FORMULA}; by default {@code auto}. */
    public MinimizerBuilder method(String spec) {
        method = named(Method.class, spec);
        return this;
    }

    /** The method, as a β rule; this form takes a lambda. */
    public MinimizerBuilder method(BetaRule rule) {
        return method((Method) rule);
    }

    /** The method, of any kind. */
    public MinimizerBuilder method(Method instance) {
        method = given(instance);
        return this;
    }

    /** The line search; by default the one that the method prefers. */
    public MinimizerBuilder lineSearch(String spec) {
        lineSearch = named(LineSearch.class, spec);
        return this;
    }

    /** The line search, as an instance. */
    public MinimizerBuilder lineSearch(LineSearch instance) {
        lineSearch = given(instance);
        return this;
    }

    /** The first trial of each search; by default what the search prefers, or {@code scaled} for a {@link MemoryRule}. */
    public MinimizerBuilder firstStep(String spec) {
        firstStep = named(FirstStep.class, spec);
        return this;
    }

    /** The first-step rule, as an instance. */
    public MinimizerBuilder firstStep(FirstStep instance) {
        firstStep = given(instance);
        return this;
    }

    /** The restart rule, by id or as a condition such as {@code "dot(g,gp) > 0"}; by default the method's own. */
    public MinimizerBuilder restart(String spec) {
        restart = named(RestartRule.class, spec);
        return this;
    }

    /** The restart rule, as an instance. */
    public MinimizerBuilder restart(RestartRule instance) {
        restart = given(instance);
        return this;
    }

    /** What to do with a useless direction; by default, restart. */
    public MinimizerBuilder onAscent(Minimizer.OnAscent action) {
        onAscent = Objects.requireNonNull(action, "action");
        return this;
    }

    /** Runs any method in preconditioned variables, for two more vectors. Tolerances still apply to the plain gradient. */
    public MinimizerBuilder preconditioner(Preconditioner operator) {
        preconditioner = Objects.requireNonNull(operator, "preconditioner");
        return this;
    }

    /**
     * Keeps each variable within its bounds, which may be infinite or equal. A start outside them is moved onto them, and
     * the objective is never evaluated outside. Tolerances then apply to the projected gradient. The arrays are copied.
     */
    public MinimizerBuilder bounds(double[] lower, double[] upper) {
        box = box.withBounds(PerVariable.of(lower), PerVariable.of(upper));
        return this;
    }

    /** The same bounds for every variable. */
    public MinimizerBuilder bounds(double lower, double upper) {
        box = box.withBounds(PerVariable.of(lower), PerVariable.of(upper));
        return this;
    }

    /**
     * Adds the penalty Σ weights[i]·|x[i]| to the objective, or subtracts it when maximising. Values that are reported
     * include it, and a variable that it holds is exactly 0. The array is copied.
     */
    public MinimizerBuilder l1(double[] weights) {
        box = box.withWeights(PerVariable.of(weights));
        return this;
    }

    /** The same weight for every variable. */
    public MinimizerBuilder l1(double weight) {
        box = box.withWeights(PerVariable.of(weight));
        return this;
    }

    /** Converges when ‖g‖₂ is at most this. */
    public MinimizerBuilder tolerance(double norm) {
        tolerance = checkTolerance("tolerance", norm);
        return this;
    }

    /** Converges when ‖g‖₂ is at most this share of its size at the start. */
    public MinimizerBuilder relativeTolerance(double share) {
        relativeTolerance = checkTolerance("relative tolerance", share);
        return this;
    }

    /** Converges when ‖g‖∞ is at most this. */
    public MinimizerBuilder largestEntryTolerance(double entry) {
        largestEntryTolerance = checkTolerance("tolerance for the largest entry", entry);
        return this;
    }

    /**
     * Converges once the fall that is left is under 10^−digits of |f|, or 10^−2·digits of the fall so far. What is left is
     * estimated from the latest steps and a few probes.
     *
     * @param count from 1 to 15
     */
    public MinimizerBuilder digits(int count) {
        require(count >= 1 && count <= MOST_DIGITS, "digits must be from 1 to " + MOST_DIGITS, count);
        digits = count;
        return this;
    }

    /**
     * Makes a run with no tolerance measure the whole Hessian, for {@link Result#covariance}, even where that costs more
     * than the run. It takes two gradients for each free variable, of which there may be 2,000.
     */
    public MinimizerBuilder wholeHessian() {
        wholeHessian = true;
        return this;
    }

    /** Converges when f is at most this, or at least this when maximising. */
    public MinimizerBuilder targetValue(double value) {
        require(Double.isFinite(value), "the target value must be finite", value);
        targetValue = value;
        return this;
    }

    /**
     * Converges where a condition in the formula language holds, such as {@code "norm(g) <= 1e-6*(1 + abs(f))"}. Like a
     * tolerance, it takes the place of the solver's own judgement.
     */
    public MinimizerBuilder stopCondition(String formula) {
        condition = Unpinning.after(() -> new StopFormula(formula));
        return this;
    }

    /**
     * Adds a test of the caller's, which {@link Result#stoppedByCaller} tells from the solver's. If it passes at an {@linkplain Iteration#estimated estimated} point, the point is
     * evaluated, and tests and listeners see that iteration again.
     */
    public MinimizerBuilder stopWhen(Predicate<Iteration> test) {
        observers.add((iteration, point) -> test.test(iteration));
        return this;
    }

    /** Adds a test that also receives a new copy of the point. */
    public MinimizerBuilder stopWhen(BiPredicate<Iteration, double[]> test) {
        observers.add((iteration, point) -> test.test(iteration, point.get()));
        return this;
    }

    /** Adds a listener, called on the caller's thread at the start and after each step. */
    public MinimizerBuilder listener(Consumer<Iteration> listener) {
        return stopWhen(iteration -> {
            listener.accept(iteration);
            return false;
        });
    }

    /** Adds a listener that also receives a new copy of the point, which it may keep. */
    public MinimizerBuilder pathListener(BiConsumer<Iteration, double[]> listener) {
        return stopWhen((iteration, point) -> {
            listener.accept(iteration, point);
            return false;
        });
    }

    /** The most steps; by default 100,000. */
    public MinimizerBuilder maxIterations(int limit) {
        require(limit >= 0, "the limit on iterations must be 0 or more", limit);
        maxIterations = limit;
        return this;
    }

    /** The most values plus gradients, so a joint call counts twice; by default no limit. It is never exceeded. */
    public MinimizerBuilder maxEvaluations(long limit) {
        require(limit >= 1, "the limit on evaluations must be 1 or more", limit);
        maxEvaluations = limit;
        return this;
    }

    /** The most wall-clock time, checked before each evaluation but the first; by default no limit. */
    public MinimizerBuilder timeLimit(Duration limit) {
        require(!limit.isNegative() && !limit.isZero(), "the time limit must be positive", limit);
        nanos = limit.compareTo(Duration.ofNanos(Long.MAX_VALUE)) < 0 ? limit.toNanos() : Long.MAX_VALUE;
        return this;
    }

    /** Cancels the run once this is true, checked as the time limit is. Interrupting the thread cancels it too. */
    public MinimizerBuilder cancelWhen(BooleanSupplier signal) {
        cancelled = Objects.requireNonNull(signal, "signal");
        return this;
    }

    /**
     * Saves the run in this file as it goes and when it stops. If the file exists, the run goes on from it, and gives the
     * bits and counts of an unbroken one. Tolerances and limits may differ from those that it was saved with. A file that
     * is damaged, or is from another objective, start, box or method, is refused and left alone.
     */
    public MinimizerBuilder checkpoint(Path file) {
        return checkpoint(file, "");
    }

    /**
     * The same, with text that the saved run must share. Objectives are told apart by their values, and plugins that are
     * given as instances by their ids or classes, so put in it any parameters of those.
     */
    public MinimizerBuilder checkpoint(Path file, String description) {
        checkpoint = Objects.requireNonNull(file, "file");
        label = Objects.requireNonNull(description, "description");
        return this;
    }

    /** The kernels to use; by default vector ones. */
    public MinimizerBuilder kernels(Minimizer.Kernels kind) {
        kernels = Objects.requireNonNull(kind, "kernels");
        return this;
    }

    /** The most threads for the solver's own passes at large n; by default one for each processor, up to eight. */
    public MinimizerBuilder threads(int count) {
        require(count >= 1, "the number of threads must be 1 or more", count);
        threads = count;
        return this;
    }

    /** Looks up the plugins. Later changes to this builder do not affect the result. */
    public Minimizer build() {
        Method rule = method.from(plugins);
        Choice<LineSearch> searching =
                lineSearch == null ? named(LineSearch.class, rule.preferredLineSearch()) : lineSearch;
        LineSearch search = searching.from(plugins);
        Choice<FirstStep> first =
                firstStep == null ? named(FirstStep.class, Preferences.firstStep(rule, search)) : firstStep;
        Choice<RestartRule> restarting = restart == null ? preferredRestart(rule) : restart;
        List<String> names = List.of(
                method.name(), searching.name(), first.name(), restarting.name(), preconditioner == null ? "" : "P");

        Settings settings = new Settings(
                new Settings.Algorithm(
                        rule,
                        search,
                        first.from(plugins),
                        restarting.from(plugins),
                        onAscent == Minimizer.OnAscent.RESTART,
                        preconditioner),
                box,
                new Settings.Goal(
                        tolerance,
                        relativeTolerance,
                        largestEntryTolerance,
                        targetValue,
                        condition,
                        digits,
                        wholeHessian),
                new Settings.Limits(maxIterations, maxEvaluations, nanos, cancelled),
                List.copyOf(observers),
                checkpoint == null ? null : new Settings.Checkpoint(checkpoint, label, String.join("\n", names)),
                kernels == Minimizer.Kernels.VECTOR,
                threads);
        return new Minimizer(new MinimizerBuilder(this), settings);
    }

    private static Choice<RestartRule> preferredRestart(Method rule) {
        String spec = rule.preferredRestart();
        return spec.equals("none") ? new Choice<>(spec, unused -> step -> false) : named(RestartRule.class, spec);
    }

    private static double checkTolerance(String name, double value) {
        require(value >= 0 && Double.isFinite(value), "the " + name + " must be finite and 0 or more", value);
        return value;
    }

    static void require(boolean holds, String rule, Object value) {
        if (!holds) {
            throw new BadInputException(rule + ", but is " + value);
        }
    }

    private static <T> Choice<T> named(Class<T> kind, String spec) {
        Objects.requireNonNull(spec, "spec");
        return new Choice<>(spec, source -> source.get().get(kind, spec));
    }

    private static <T> Choice<T> given(T instance) {
        Objects.requireNonNull(instance, "instance");
        // The name must outlast this JVM and this release, which that of a lambda or of an internal class does not.
        Class<?> type = instance.getClass();
        Plugin plugin = type.getAnnotation(Plugin.class);
        boolean lasting = !type.isHidden() && !type.getName().startsWith("io.conjugate.");
        return new Choice<>(plugin != null ? plugin.id() : lasting ? type.getName() : "", unused -> instance);
    }

    /**
     * A plugin that is looked up only if it was named, so that instances need no discovery.
     *
     * @param name what a checkpoint knows it by
     */
    private record Choice<T>(String name, Function<Supplier<Plugins>, T> lookUp) {
        T from(Supplier<Plugins> source) {
            return lookUp.apply(source);
        }
    }
}

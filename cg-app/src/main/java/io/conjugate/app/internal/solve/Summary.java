package io.conjugate.app.internal.solve;

import io.conjugate.api.Result;
import io.conjugate.core.GradientCheck;
import io.conjugate.core.plugin.Spec;
import io.conjugate.formula.text.Numbers;
import io.conjugate.report.terminal.TextTable;
import io.conjugate.study.plan.Constraints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/**
 * The outcome of a run, for people and for programs.
 *
 * @param method as the user named it
 * @param resolvedMethod the id behind any alias, with every parameter
 * @param lineSearch the id, with every parameter
 * @param minimum the least value, if it is known for the run that was made
 */
public record Summary(
        Task task,
        String method,
        String resolvedMethod,
        String lineSearch,
        Constraints constraints,
        OptionalDouble minimum,
        boolean maximized,
        Optional<GradientCheck> check,
        Optional<StandardErrors> errors,
        Result result) {

    private static final int MOST_ENTRIES_IN_JSON = 1000;
    private static final int MOST_ENTRIES_IN_TEXT = 8;
    private static final int DIGITS = 10;

    /** Whether the run converged, the gradient passed if it was checked, and any standard errors could be given. */
    public boolean succeeded() {
        return result.converged()
                && check.map(GradientCheck::passed).orElse(true)
                && errors.flatMap(StandardErrors::refusal).isEmpty();
    }

    /** The message, then a line for each figure. */
    public String text() {
        boolean aliased = !Spec.parse(method)
                .name()
                .equalsIgnoreCase(Spec.parse(resolvedMethod).name());
        TextTable table = new TextTable()
                .row("status", result.status().id())
                .row("curvature", result.curvature().id())
                .row("problem", task.name() + ", n = " + task.n() + (maximized ? ", maximised" : ""))
                .row("method", aliased ? method + ", which is " + resolvedMethod : resolvedMethod)
                .row("line search", lineSearch)
                .row("value", Numbers.significant(result.value(), DIGITS) + knownMinimum())
                .row("gradient norm", Numbers.significant(result.gradientNorm(), 3));
        task.measures(result.x()).forEach((name, value) -> table.row(name, Numbers.significant(value, 6)));
        addPoint(table);
        if (constraints.isBounded()) {
            table.row("at lower bound", named(result.atLowerBound()))
                    .row("at upper bound", named(result.atUpperBound()));
        }
        if (constraints.hasWeights()) {
            table.row(
                    "exact zeros",
                    Arrays.stream(result.x()).filter(entry -> entry == 0).count() + " of " + task.n());
        }
        table.row("iterations", result.iterations() + restarts())
                .row(
                        "evaluations",
                        result.functionEvaluations() + " of f, " + result.gradientEvaluations() + " of the gradient")
                .row("time", Numbers.significant(seconds(), 3) + " s, with " + kernelsName() + " kernels");
        String blank = System.lineSeparator().repeat(2);
        return result.message()
                + blank
                + errors.flatMap(StandardErrors::refusal)
                        .map(reason -> reason + blank)
                        .orElse("")
                + table.render();
    }

    private String knownMinimum() {
        return minimum.isPresent()
                ? " (the known minimum is " + Numbers.significant(minimum.getAsDouble(), DIGITS) + ")"
                : "";
    }

    private String restarts() {
        return result.restarts() == 0
                ? ""
                : ", of which " + result.restarts() + " restarted (" + result.ascentRestarts()
                        + " for lack of descent)";
    }

    private void addPoint(TextTable table) {
        double[] x = result.x();
        Optional<double[]> known = errors.flatMap(StandardErrors::values);
        for (int i = 0; i < task.variables().size(); i++) {
            String error = known.isPresent() ? ", standard error " + error(known.get()[i]) : "";
            table.row(task.variables().get(i), Numbers.significant(x[i], DIGITS) + error);
        }
        if (task.variables().isEmpty()) {
            table.row("x", first(x, entry -> Numbers.significant(entry, 7)));
            known.ifPresent(values -> table.row("standard errors", first(values, Summary::error)));
        }
    }

    /** A variable that a bound or the penalty holds has none. */
    private static String error(double value) {
        return Double.isNaN(value) ? "none" : Numbers.significant(value, 4);
    }

    private static String first(double[] entries, DoubleFunction<String> format) {
        return Arrays.stream(entries)
                        .limit(MOST_ENTRIES_IN_TEXT)
                        .mapToObj(format)
                        .collect(Collectors.joining(" "))
                + (entries.length > MOST_ENTRIES_IN_TEXT ? " ..." : "");
    }

    private String named(int[] indices) {
        String shown = Arrays.stream(indices)
                .limit(MOST_ENTRIES_IN_TEXT)
                .mapToObj(i -> task.variables().isEmpty()
                        ? "x[" + (i + 1) + "]"
                        : task.variables().get(i))
                .collect(Collectors.joining(" "));
        return indices.length == 0
                ? "none"
                : shown + (indices.length > MOST_ENTRIES_IN_TEXT ? " ... (" + indices.length + " in all)" : "");
    }

    /** The fields of {@code --json}. */
    public Map<String, Object> json() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("status", result.status().id());
        fields.put("message", result.message());
        fields.put("problem", task.name());
        fields.put("n", task.n());
        fields.put("method", method);
        fields.put("resolved_method", resolvedMethod);
        fields.put("line_search", lineSearch);
        fields.put("iterations", result.iterations());
        fields.put("f_evals", result.functionEvaluations());
        fields.put("g_evals", result.gradientEvaluations());
        fields.put("restarts", result.restarts());
        fields.put("ascent_restarts", result.ascentRestarts());
        fields.put("value", result.value());
        fields.put("gradient_norm", result.gradientNorm());
        fields.put("seconds", seconds());
        fields.put("kernels", kernelsName());
        task.measures(result.x()).forEach(fields::putIfAbsent);
        fields.putIfAbsent("curvature", result.curvature().id());
        fields.putIfAbsent("stopped_by_caller", result.stoppedByCaller());
        check.ifPresent(checked -> fields.put("gradient_check", json(checked)));
        if (!task.variables().isEmpty()) {
            fields.put("variables", task.variables());
        }
        if (task.n() <= MOST_ENTRIES_IN_JSON) {
            fields.put("x", result.x());
            result.gradient().ifPresent(gradient -> fields.putIfAbsent("gradient", gradient));
        }
        errors.flatMap(StandardErrors::values).ifPresent(values -> fields.put("standard_errors", values));
        if (constraints.isBounded()) {
            fields.put(
                    "at_lower_bound",
                    Arrays.stream(result.atLowerBound()).boxed().toList());
            fields.put(
                    "at_upper_bound",
                    Arrays.stream(result.atUpperBound()).boxed().toList());
        }
        return fields;
    }

    private static Map<String, Object> json(GradientCheck checked) {
        List<Map<String, Object>> worst = new ArrayList<>();
        for (GradientCheck.Entry entry : checked.worst()) {
            worst.add(new TreeMap<>(Map.of(
                    "index",
                    entry.index(),
                    "given",
                    entry.given(),
                    "estimated",
                    entry.estimated(),
                    "error",
                    entry.error())));
        }
        return new TreeMap<>(Map.of("passed", checked.passed(), "worst", worst));
    }

    private double seconds() {
        return result.elapsed().toNanos() / 1e9;
    }

    private String kernelsName() {
        return result.usedSimd() ? "vector" : "scalar";
    }
}

package io.conjugate.core;

import io.conjugate.api.Objective;
import io.conjugate.api.Result;
import java.util.Arrays;
import java.util.List;

/** Runs with no tolerance, by methods with and without memory. */
final class NoTolerance {
    static final List<Minimizer> METHODS = List.of(
            Minimizer.standard(),
            Minimizer.builder().method("hz").build(),
            Minimizer.builder().method("lbfgs").build());

    private NoTolerance() {}

    /** Numbers with spaces between, or as in {@code 2*500} one number so many times. */
    static double[] numbers(String text) {
        if (text.contains("*")) {
            String[] parts = text.split("\\*");
            return Objectives.vector(Integer.parseInt(parts[1]), i -> Double.parseDouble(parts[0]));
        }
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    static List<Result> solve(Objective objective, double[] start) {
        return METHODS.stream().map(each -> each.minimize(objective, start)).toList();
    }

    static List<Result> solve(String formula, String start) {
        double[] x = numbers(start);
        return solve(Formulas.objective(formula, x.length), x);
    }

    static Result byDefault(String formula, String start) {
        double[] x = numbers(start);
        return Minimizer.standard().minimize(Formulas.objective(formula, x.length), x);
    }

    static long cost(Result result) {
        return result.functionEvaluations() + result.gradientEvaluations();
    }
}

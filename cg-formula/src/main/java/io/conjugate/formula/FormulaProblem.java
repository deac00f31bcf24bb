package io.conjugate.formula;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Problem;
import io.conjugate.api.Sizes;
import io.conjugate.formula.internal.graph.Node;
import io.conjugate.formula.internal.syntax.Parser;
import io.conjugate.formula.internal.syntax.Syntax;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** A problem from a file of formulas: an objective with its sizes, start, bounds and minimum. Thread-safe. */
public final class FormulaProblem implements Problem, FormulaObjective {
    private final Map<String, String> keys;
    private final ObjectiveFormula formula;
    private final String start;
    private final Sizes sizes;
    private final Optional<Syntax> minimum;

    private FormulaProblem(ObjectiveFormula parsed, Map<String, String> keys) {
        this.keys = keys;
        start = keys.getOrDefault("start", parsed.standardStart());
        formula = read("start", parsed::orderedBy).orElse(parsed);
        sizes = read("sizes", SizesText::parse).orElseGet(this::shownSizes);
        minimum = read("minimum", FormulaProblem::inSizeAlone);
    }

    /**
     * Checks all that does not depend on n, and compiles nothing.
     *
     * @param keys any of sizes, start, minimum, lower, upper and family
     * @throws BadInputException for a mistake
     */
    public static FormulaProblem of(String objective, Map<String, String> keys) {
        FormulaProblem problem = new FormulaProblem(ObjectiveFormula.parse(objective), keys);
        problem.check();
        return problem;
    }

    private Sizes shownSizes() {
        int least = Math.max(
                formula.sizes().min(),
                read("start", text -> Starts.count(text).orElse(1)).orElse(1));
        if (!formula.variables().isEmpty()) {
            return formula.sizes();
        }
        return formula.scales() ? Sizes.atLeast(least) : Sizes.exactly(least);
    }

    private static Syntax inSizeAlone(String text) {
        Syntax syntax = Parser.parse(text);
        if (syntax.all().stream().anyMatch(Syntax.Element.class::isInstance)) {
            throw syntax.span().error("the minimum depends on x", "Write a number, or a formula in n.");
        }
        new ObjectiveTranslator(true, 0, List.of()).number(syntax);
        return syntax;
    }

    private void check() {
        if (!formula.sizes().contains(sizes.min()) || !formula.sizes().contains(sizes.max())) {
            throw new BadInputException("sizes: for this formula n must be " + formula.sizes() + ". Correct the line.");
        }
        // No list is longer than its text, and a formula reads the same at any size.
        int n = formula.variables().isEmpty()
                ? Math.min(sizes.min(), keys.toString().length())
                : sizes.min();
        if (read("start", text -> formula.start(text, n)).isEmpty()) {
            formula.start(start, n);
        }
        lower(n);
        upper(n);
    }

    private <T> Optional<T> read(String key, Function<String, T> reader) {
        try {
            return Optional.ofNullable(keys.get(key)).map(reader);
        } catch (BadInputException e) {
            throw new BadInputException(key + ": " + e.getMessage(), e);
        }
    }

    ObjectiveFormula formula() {
        return formula;
    }

    @Override
    public List<String> variables() {
        return formula.variables();
    }

    @Override
    public Sizes sizes() {
        return sizes;
    }

    @Override
    public String standardStart() {
        return start;
    }

    @Override
    public Optional<double[]> standardPoint(int n) {
        return NamedValues.isForm(start) ? Optional.of(formula.start(start, n)) : Optional.empty();
    }

    @Override
    public OptionalDouble minimum(int n) {
        if (minimum.isEmpty()) {
            return OptionalDouble.empty();
        }
        ObjectiveTranslator translator = new ObjectiveTranslator(true, n, List.of());
        Node value = translator.number(minimum.get());
        translator.checkIndices();
        return OptionalDouble.of(CompiledObjective.constant(value));
    }

    @Override
    public Optional<double[]> lower(int n) {
        return bound("lower", n, Double.NEGATIVE_INFINITY);
    }

    @Override
    public Optional<double[]> upper(int n) {
        return bound("upper", n, Double.POSITIVE_INFINITY);
    }

    private Optional<double[]> bound(String key, int n, double none) {
        return read(key, text -> Starts.parse(text, formula.variables(), Posed.filled(n, none)));
    }

    @Override
    public String family() {
        return keys.getOrDefault("family", "");
    }

    @Override
    public double value(double[] x) {
        return formula.value(x);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        return formula.valueAndGradient(x, gradient);
    }
}

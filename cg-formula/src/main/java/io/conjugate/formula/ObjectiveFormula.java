package io.conjugate.formula;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Objective;
import io.conjugate.api.Problem;
import io.conjugate.api.Sizes;
import io.conjugate.formula.internal.graph.Node;
import io.conjugate.formula.internal.syntax.Limits;
import io.conjugate.formula.internal.syntax.Parser;
import io.conjugate.formula.internal.syntax.Span;
import io.conjugate.formula.internal.syntax.Syntax;
import io.conjugate.formula.internal.syntax.Syntax.Name;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A function given as a formula, in x[1] to x[n] or in named variables. It is compiled once for each size. Thread-safe.
 * Every mistake is a {@link BadInputException}, with a caret if it has a place.
 */
public final class ObjectiveFormula implements Problem, FormulaObjective {
    /** Alphabetical, but with x2 before x10. */
    private static final Comparator<String> NATURAL = Comparator.comparing(ObjectiveFormula::stem)
            .thenComparing(String::length)
            .thenComparing(Comparator.naturalOrder());

    private final Syntax syntax;
    private final List<String> variables;
    private final Map<String, Name> firstUses;
    private final Sizes sizes;
    private final Map<Integer, Objective.WithValue> compiled = new ConcurrentHashMap<>();

    private ObjectiveFormula(Syntax syntax, List<String> variables, Map<String, Name> firstUses, Sizes sizes) {
        this.syntax = syntax;
        this.variables = List.copyOf(variables);
        this.firstUses = firstUses;
        this.sizes = sizes;
    }

    /** Checks all that does not depend on n; {@link #at} checks the rest. */
    public static ObjectiveFormula parse(String text) {
        Syntax syntax = Parser.parse(text);
        boolean indexed = syntax.all().stream().anyMatch(Syntax.Element.class::isInstance);
        ObjectiveTranslator translator = new ObjectiveTranslator(indexed, 0, List.of());
        translator.number(syntax);
        Map<String, Name> uses = translator.firstUses();
        if (indexed) {
            return new ObjectiveFormula(
                    syntax, List.of(), uses, Sizes.atLeast(uses.isEmpty() ? largestIndex(syntax) : 1));
        }
        if (uses.isEmpty()) {
            throw syntax.span().error("the objective has no variables", "Use x[1] to x[n], or names such as x and y.");
        }
        return new ObjectiveFormula(
                syntax, uses.keySet().stream().sorted(NATURAL).toList(), uses, Sizes.exactly(uses.size()));
    }

    private static int largestIndex(Syntax syntax) {
        ObjectiveTranslator translator = new ObjectiveTranslator(true, Indexing.ANY_SIZE, List.of());
        translator.number(syntax);
        return translator.checkIndices();
    }

    private static String stem(String name) {
        int end = name.length();
        while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
            end--;
        }
        return name.substring(0, end);
    }

    /** The names of the variables, alphabetical unless another order was asked for; none if they are x[1] to x[n]. */
    @Override
    public List<String> variables() {
        return variables;
    }

    /** This formula with its variables in the order of a start that names them; for any other start, itself. */
    public ObjectiveFormula orderedBy(String start) {
        return NamedValues.isForm(start) ? withOrder(named(start).names()) : this;
    }

    /** This formula with its named variables in this order. */
    public ObjectiveFormula withOrder(List<String> names) {
        if (names.size() != variables.size() || !Set.copyOf(names).containsAll(variables) || names.isEmpty()) {
            throw new BadInputException("the formula's variables are "
                    + (variables.isEmpty() ? "x[1] to x[n]" : variables) + ", not " + names + "; name each once");
        }
        return new ObjectiveFormula(syntax, names, firstUses, sizes);
    }

    /** Sizes outside these are wrong. Whether the indices fit one inside them is for {@link #at} to say. */
    @Override
    public Sizes sizes() {
        return sizes;
    }

    /** The origin for x[1] to x[n]. Named variables have none, so that a mistyped name cannot pass as one. */
    @Override
    public String standardStart() {
        return variables.isEmpty() ? "0" : "";
    }

    /** Whether the formula mentions n. */
    boolean scales() {
        return variables.isEmpty() && firstUses.containsKey("n");
    }

    /** The size to take if none is given: what the formula shows, or else the length of a list of numbers. */
    public int defaultSize(@Nullable String start) {
        if (!variables.isEmpty()) {
            return variables.size();
        }
        int listed = start == null ? 0 : Starts.count(start).orElse(0);
        Name n = firstUses.get("n");
        if (n != null && listed < 2) {
            throw n.span().error("the number of variables is not given", "Give n, such as -n 100.");
        }
        return Math.max(sizes.min(), listed);
    }

    /** A start as {@link Starts#parse} reads it, or one that names each variable. */
    public double[] start(String text, int n) {
        if (!NamedValues.isForm(text) && (variables.isEmpty() || !text.isBlank())) {
            return Starts.parse(text, n);
        }
        NamedValues start = named(text);
        List<String> names = start.names();
        double[] values = start.values();
        return variables.stream()
                .mapToDouble(name -> values[names.indexOf(name)])
                .toArray();
    }

    private NamedValues named(String text) {
        if (variables.isEmpty()) {
            throw Span.of(text)
                    .error(
                            "the start has names, but the variables are x[1] to x[n]",
                            "Give numbers, such as \"-1.2 1\", or a formula in i and n.");
        }
        NamedValues start = NamedValues.parse(text);
        Set<String> given = Set.copyOf(start.names());
        for (Name name : firstUses.values()) {
            if (!given.contains(name.name())) {
                throw name.span()
                        .error(name.span().quoted() + " has no start", NamedValues.remedyForMissing(name, given));
            }
        }
        start.requireUsed(firstUses.keySet());
        return start;
    }

    /** The function of n variables, once n, every range and every index have been checked. */
    public Objective.WithValue at(int n) {
        return compiled.computeIfAbsent(n, this::compile);
    }

    private Objective.WithValue compile(int n) {
        if (!variables.isEmpty() && n != variables.size()) {
            throw new BadInputException("n is " + n + ", but the formula has " + variables.size() + " named variables: "
                    + String.join(", ", variables) + ". Leave n out, or write the variables as x[i].");
        }
        if (n < 1 || n > Limits.TERMS) {
            throw new BadInputException("n must be from 1 to " + Limits.show(Limits.TERMS) + ", but is " + n);
        }
        ObjectiveTranslator translator = new ObjectiveTranslator(variables.isEmpty(), n, variables);
        Node function = translator.number(syntax);
        translator.checkIndices();
        return new CompiledObjective(translator.graph(), function, n, variables);
    }

    @Override
    public double value(double[] x) {
        return at(x.length).value(x);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        return at(x.length).valueAndGradient(x, gradient);
    }

    @Override
    public String toString() {
        return syntax.span().source();
    }
}

package io.conjugate.formula;

import io.conjugate.api.BadInputException;
import io.conjugate.formula.internal.code.Program;
import io.conjugate.formula.internal.graph.Graph;
import io.conjugate.formula.internal.graph.Node;
import java.util.List;

/** An objective at one size. Thread-safe. */
final class CompiledObjective implements FormulaObjective {
    private static final double[] NO_GRADIENT = {};

    private final int n;
    private final List<String> variables;
    private final Program value;
    private final Program withGradient;

    CompiledObjective(Graph graph, Node function, int n, List<String> variables) {
        this.n = n;
        this.variables = variables;
        this.value = Program.value(function, 0);
        this.withGradient = Program.withGradient(graph, function, 0);
    }

    @Override
    public List<String> variables() {
        return variables;
    }

    @Override
    public double value(double[] x) {
        return value.run(checked(x), NO_GRADIENT, value.newFrame());
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
        return withGradient.run(checked(x), checked(gradient), withGradient.newFrame());
    }

    /** The value of a function that reads no variable. */
    static double constant(Node function) {
        Program program = Program.value(function, 0);
        return program.run(NO_GRADIENT, NO_GRADIENT, program.newFrame());
    }

    private double[] checked(double[] vector) {
        if (vector.length != n) {
            throw new BadInputException("the formula has " + n + " variables, but was given " + vector.length
                    + "; give one number for each");
        }
        return vector;
    }
}

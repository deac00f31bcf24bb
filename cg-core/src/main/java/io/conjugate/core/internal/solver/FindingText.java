package io.conjugate.core.internal.solver;

import io.conjugate.api.Problem;
import io.conjugate.api.Result.Curvature;
import io.conjugate.api.Status;
import io.conjugate.core.internal.convergence.Covariance;
import io.conjugate.core.internal.convergence.Finding;
import io.conjugate.core.internal.convergence.Precision;
import io.conjugate.formula.FormulaObjective;
import io.conjugate.formula.text.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Words what an examination found.
 *
 * @param noise the typical error of a value, as the solver has scaled it; NaN if it was not measured
 */
record FindingText(State state, Precision precision, double noise) {
    private static final int MOST_NAMES = 8;

    /** Errors up to this many units in the last place are the rounding that any sum has. */
    private static final double ROUNDING = 1e3;

    Ending ending(Finding found) {
        String names = names(found.variables());
        boolean one = found.variables().size() == 1;
        return switch (found.kind()) {
            case POSITIVE -> positive(found.covariance());
            case SAMPLED ->
                new Ending(
                        Status.CONVERGED,
                        "Converged: "
                                + (precision.ofValueAlone()
                                        ? "the fall that is left is estimated to be below the digits asked for"
                                        : "the Newton step is estimated to be negligible")
                                + ", and a few probes found no way down. The whole Hessian was not measured."
                                + inNoise());
            case DEGENERATE ->
                flat(
                        "no way down was found. The objective shows no steady curvature in " + names
                                + ", but rises further out, so this minimum is very flat and its place is less certain than its value");
            case REDUNDANT ->
                flat("no way down was found, but the minimum is one of many: " + names
                        + (one
                                ? " is redundant, since it can change"
                                : " are redundant, since they can change together")
                        + " with no change in the objective. Fix " + (one ? "it" : "some of them")
                        + ", or add a penalty");
            case LEVELS_OFF ->
                flat("no way down was found, but the objective has levelled off: " + names
                        + " can run off without end and no longer change it. It may have no minimum, only a limit;"
                        + " if so, add bounds or a penalty");
            case RUNS_OFF ->
                new Ending(
                        Status.STALLED,
                        "No minimum was found: the objective keeps falling as " + names + (one ? " runs" : " run")
                                + " off, growing without end. Add bounds or a penalty, or start closer to a solution.",
                        Curvature.FLAT,
                        null,
                        false);
            case CONSTANT ->
                new Ending(
                        Status.STALLED,
                        "The objective is constant wherever the run looked, so this is not known to be a minimum."
                                + " Start where it has a slope.",
                        Curvature.FLAT,
                        null,
                        false);
            case KINK ->
                new Ending(
                        Status.STALLED,
                        "The run has met a kink in " + names + ", where the gradient jumps, as it does in abs or max."
                                + " No lower point was found near it, but a minimum there cannot be verified."
                                + " Write a sum of absolute values as an L1 penalty, or smooth the kink.");
            case LOWER, UNDECIDED -> throw new IllegalArgumentException(found.kind() + " ends no run");
        };
    }

    private Ending positive(@Nullable Covariance covariance) {
        return new Ending(
                Status.CONVERGED,
                "Converged to a strict local minimum: the measured Hessian is positive definite, and the Newton step is"
                        + " negligible." + inNoise(),
                Curvature.POSITIVE,
                covariance == null ? null : covariance.unscaled(state.sampler.scale()),
                false);
    }

    private Ending flat(String finding) {
        return new Ending(Status.CONVERGED, "Converged: " + finding + "." + inNoise(), Curvature.FLAT, null, false);
    }

    private String inNoise() {
        return noise > ROUNDING * Math.ulp(state.current.value())
                ? " Its precision is limited by errors of about "
                        + Numbers.significant(noise / state.sampler.scale(), 1) + " in the objective."
                : "";
    }

    /** The method's own account of its impasse, unless some variables seem to be running off. */
    Ending undecided(Ending impasse, Finding found) {
        return found.variables().isEmpty()
                ? impasse
                : new Ending(
                        Status.STALLED,
                        "No minimum was found: the objective shows no curvature in " + names(found.variables())
                                + ", which may be running off, growing without end, and it is now lost in rounding."
                                + " Add bounds or a penalty" + state.endings.orCheck("; or "),
                        Curvature.FLAT,
                        null,
                        false);
    }

    Ending tooSlow() {
        return new Ending(
                Status.STALLED,
                "The objective still falls, but too slowly for the method to follow, as in a narrow valley that curves."
                        + " It may have no minimum. Rescale the variables, add bounds, or start again from this point.");
    }

    private String names(List<Integer> variables) {
        List<String> known = state.objective instanceof FormulaObjective formula ? formula.variables() : List.of();
        boolean fromOne = state.objective instanceof Problem || state.objective instanceof FormulaObjective;
        List<String> names = variables.stream()
                .limit(MOST_NAMES)
                .map(i -> !known.isEmpty() ? known.get(i) : "x[" + (fromOne ? i + 1 : i) + "]")
                .toList();
        int last = names.size() - 1;
        String list = variables.size() > MOST_NAMES
                ? String.join(", ", names) + " and " + (variables.size() - MOST_NAMES) + " more"
                : last > 0
                        ? String.join(", ", names.subList(0, last)) + " and " + names.get(last)
                        : String.join("", names);
        return fromOne ? list : list + " (counting from 0)";
    }
}

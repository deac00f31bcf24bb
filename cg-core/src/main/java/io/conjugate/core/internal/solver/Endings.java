package io.conjugate.core.internal.solver;

import io.conjugate.api.Status;

/**
 * The wording of each way in which a run fails.
 *
 * @param derivedGradient whether Conjugate made the gradient itself, so that the user cannot have got it wrong
 * @param saved whether the run has a checkpoint
 */
record Endings(boolean derivedGradient, boolean saved) {
    private static final String CHECK_GRADIENT =
            "run the gradient check (GradientCheck.of, or cg solve --check-gradient)";

    /** Ends a sentence, with advice to check the gradient if that is the user's. */
    String orCheck(String lead) {
        return derivedGradient ? "." : lead + CHECK_GRADIENT + ".";
    }

    private String goOn(String unsaved) {
        return saved ? "Run it again to go on from its checkpoint." : unsaved;
    }

    Ending maxIterations(int limit) {
        return new Ending(
                Status.MAX_ITERATIONS,
                "Reached the limit of " + limit + " iterations. Raise the limit"
                        + (saved ? " to go on from the checkpoint" : ", or try another method or a preconditioner")
                        + orCheck("; if the value has stopped falling, "));
    }

    Ending maxEvaluations(long limit) {
        return new Ending(
                Status.MAX_EVALUATIONS,
                "Reached the limit of " + limit + " evaluations (values plus gradients). Raise the limit"
                        + (saved ? " to go on from the checkpoint." : ", or start again from this point."));
    }

    Ending timeLimit() {
        return new Ending(
                Status.TIME_LIMIT, "Reached the time limit. " + goOn("Raise it, or start again from this point."));
    }

    Ending cancelled() {
        return new Ending(Status.CANCELLED, "Cancelled. " + goOn("To go on, start again from this point."));
    }

    Ending notDescent() {
        return new Ending(
                Status.NOT_DESCENT,
                "The method gave a direction that is uphill or not finite. Let it restart"
                        + " (on-ascent restart), or use a more accurate line search.");
    }

    Ending unbounded() {
        return new Ending(
                Status.UNBOUNDED,
                "The objective seems to be unbounded. Check its sign and its formula, or"
                        + " start closer to a local solution.");
    }

    Ending nonFiniteStart(int index, double entry) {
        return new Ending(
                Status.NON_FINITE,
                "The start holds " + entry + " at index " + index + " (counting from 0). Give a finite start.");
    }

    Ending nonFiniteValue(double value) {
        return new Ending(
                Status.NON_FINITE,
                "The objective is " + value + " at the start. Start inside its domain, where it does not overflow.");
    }

    Ending nonFiniteGradient(int index) {
        return new Ending(
                Status.NON_FINITE,
                "At the start, the gradient at index " + index + " (counting from 0) is not finite"
                        + (derivedGradient
                                ? ". Start at a point where the objective has a slope."
                                : " or was never assigned. Assign every entry with =, zeros too" + orCheck(", and ")));
    }

    Ending noise() {
        return searchEnding("the last digits of the objective do not follow its gradient, as when it is computed in"
                + " floats or its terms cancel. With no tolerance set, a run converges to the precision that the"
                + " objective has" + orCheck(". If it should have more, "));
    }

    Ending contradiction() {
        return searchEnding("the objective does not change as its gradient says it should. "
                + (derivedGradient
                        ? "It may jump here, or be lost in rounding as its terms cancel; rewrite it, or add bounds"
                        : "The gradient is probably wrong")
                + orCheck("; "));
    }

    Ending edgeOfDomain() {
        return searchEnding("the objective improves up to the edge of its domain, beyond which it is not finite."
                + " Give that edge as a bound" + orCheck("; if there is none, "));
    }

    Ending searchFailed(String reason) {
        return searchEnding(reason + ". The objective may have a kink here. Try another line search"
                + orCheck("; if its gradient may be wrong, "));
    }

    private static Ending searchEnding(String cause) {
        return new Ending(Status.LINE_SEARCH_FAILED, "The line search failed: " + cause);
    }

    Ending stalled() {
        return new Ending(
                Status.STALLED,
                "No further progress is possible: the objective has a kink here, or its changes are lost in rounding."
                        + " Loosen any tolerance or rescale the variables"
                        + orCheck("; if the gradient is still large, "));
    }
}

package io.conjugate.api;

import java.util.List;

/** Chooses how far to go along a direction. */
@FunctionalInterface
public interface LineSearch {
    /**
     * Finds a step in a bounded number of evaluations. Return the latest point evaluated if you can: the solver holds
     * only that gradient, and evaluates any other point again.
     *
     * @param firstStep the step to try first; positive and finite
     */
    Outcome search(Line line, double firstStep);

    /** The {@link FirstStep} rule to use unless the user names one, as an id with any parameters. */
    default String preferredFirstStep() {
        return "same-length";
    }

    /** How a search ended. */
    sealed interface Outcome permits Accepted, Failed {}

    /**
     * A step was found.
     *
     * @param point a finite point with a positive step
     * @param conditions what holds there
     */
    record Accepted(LinePoint point, List<Condition> conditions) implements Outcome {
        public Accepted {
            conditions = List.copyOf(conditions);
        }
    }

    /**
     * No step was found.
     *
     * @param reason a clause for the result's message, such as "the bracket shrank to nothing"
     */
    record Failed(String reason) implements Outcome {}
}

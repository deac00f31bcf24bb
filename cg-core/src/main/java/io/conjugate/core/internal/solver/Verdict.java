package io.conjugate.core.internal.solver;

/** The answer of a stopping test. */
sealed interface Verdict permits Verdict.GoOn, Verdict.MoveTo, Ending {
    Verdict GO_ON = new GoOn();

    /** The test has nothing to say. */
    record GoOn() implements Verdict {}

    /**
     * The run is to evaluate this point, stand there, and ask the tests again.
     *
     * @param isStep whether the point is a new iterate, and not the current one over again
     */
    @SuppressWarnings("ArrayRecordComponent")
    record MoveTo(double[] point, boolean isStep) implements Verdict {}
}

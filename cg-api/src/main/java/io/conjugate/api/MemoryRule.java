package io.conjugate.api;

/**
 * A limited-memory method, which keeps state for the length of a run. It scales its own directions: each is first tried
 * with a step of 1.
 */
public non-sealed interface MemoryRule extends Method {
    /** The most pairs of vectors to keep on a problem with this many variables; at least 1. */
    int pairs(int dimension);

    /**
     * Begins a run, and begins again after each restart.
     *
     * @param history empty, with room for {@link #pairs} pairs
     * @return the state of this run, which one thread calls once after each step
     */
    DirectionRule start(History history);
}

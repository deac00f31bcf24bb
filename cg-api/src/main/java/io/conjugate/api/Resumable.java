package io.conjugate.api;

/**
 * What a plugin remembers during a run, as numbers for a checkpoint. The object that the {@code start} of a
 * {@link MemoryRule}, a {@link LineSearch} or a {@link RestartRule} makes implements this, or else its runs cannot be
 * saved. The solver saves the {@link History} itself.
 */
public interface Resumable {
    /** A new array with all that later calls depend on. It is asked for between steps. */
    double[] save();

    /** Takes up what {@link #save} gave. It is called at most once, straight after {@code start}. */
    void restore(double[] saved);
}

package io.conjugate.app.internal.cli;

/** What the process tells the shell. */
public final class ExitCode {
    public static final int DONE = 0;

    /** A run did not converge, a check failed, or a plugin threw. */
    public static final int FAILED = 1;

    public static final int BAD_INPUT = 2;

    private ExitCode() {}
}

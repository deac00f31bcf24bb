package io.conjugate.api;

/** Decides when to drop the method's direction and take −g. */
@FunctionalInterface
public interface RestartRule {
    /** Whether to restart after this step. If so, the method is not asked. */
    boolean restart(Step step);
}

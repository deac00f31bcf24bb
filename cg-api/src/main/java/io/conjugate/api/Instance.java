package io.conjugate.api;

/**
 * A problem at one size, from one start.
 *
 * @param problem the id of a {@link Problem}
 * @param n the number of variables
 * @param start written as in {@link Problem#standardStart}
 */
public record Instance(String problem, int n, String start) {}

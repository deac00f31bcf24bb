package io.conjugate.api;

/** The vectors of the step just taken. */
public enum Vec {
    /** The gradient at the new point. */
    G,
    /** The gradient at the previous point. */
    G_PREV,
    /** The direction just searched. */
    D,
    /** The change in gradient, G − G_PREV. */
    Y,
    /** The move just made, α·D. */
    S
}

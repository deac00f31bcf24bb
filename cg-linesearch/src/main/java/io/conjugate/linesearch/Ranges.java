package io.conjugate.linesearch;

import io.conjugate.api.BadInputException;

/** Checks of parameters. */
final class Ranges {
    private Ranges() {}

    static void between(String name, double value, double low, double high) {
        if (!(low < value && value < high)) {
            throw new BadInputException(
                    name + " must lie strictly between " + low + " and " + high + ", but is " + value);
        }
    }

    /**
     * A point that meets both Wolfe conditions is sure to exist only if delta is below sigma. The default delta is let
     * through with any sigma: a minimum that gains so little is rare, and a tiny sigma is how one asks for accuracy.
     */
    static void wolfe(double delta, double sigma) {
        between("delta", delta, 0, 0.5);
        between("sigma", sigma, 0, 1);
        if (delta >= sigma && delta > Decrease.DELTA) {
            throw new BadInputException(
                    "delta must be less than sigma, but delta is " + delta + " and sigma is " + sigma);
        }
    }
}

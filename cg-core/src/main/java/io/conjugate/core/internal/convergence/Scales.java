package io.conjugate.core.internal.convergence;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The scale of each variable, and its curvature roughly. The scale is the variable's magnitude. One that is near zero
 * has none to go by, so it takes the way that it has come, or 1, and that shrinks for as long as a seeded probe shows the
 * variable to outweigh both f and all the others.
 */
final class Scales {
    /** A probe, relative to x. The gradient's change keeps ten digits, or a few if it is computed in floats. */
    static final double LENGTH = 1e-5;

    /** A variable outweighs the rest if a move of its scale would change f by this many times as much. */
    private static final double OUTWEIGHS = 100;

    /** How often a scale is halved where f is not finite at its probe. */
    private static final int RETREAT = 16;

    /** Retreats then cover a factor of 10¹⁵⁰, half the range of doubles. */
    private static final int ROUNDS = 32;

    /** |Hᵢᵢ|, as far as a probe of all variables at once can show it. */
    final double[] diagonal;

    private final Site site;
    private final double[] x;
    private final SplittableRandom random = new SplittableRandom(0);
    private short[] halvings = {};

    Scales(Site site) {
        this.site = site;
        x = site.x();
        diagonal = site.borrow()[1];
        for (int round = 0; round < ROUNDS; round++) {
            Arrays.fill(diagonal, 0);
            if (!shrink(probe())) {
                break;
            }
        }
    }

    /** The scale of a variable at this value. */
    double of(int i, double value) {
        double floor = Math.max(1, Math.abs(x[i] - site.start(i)));
        return Math.max(Math.abs(value), halvings.length == 0 ? floor : Math.scalb(floor, -halvings[i]));
    }

    /** Σ Hᵢᵢ·xᵢ², which is what f would change by if each variable were lost. */
    double energy() {
        return Vectors.total(x.length, i -> diagonal[i] * x[i] * x[i]);
    }

    boolean hasShrunk() {
        return halvings.length > 0;
    }

    /** A number of either sign, from ½ to 1 in size. */
    double seeded() {
        double share = random.nextDouble(-0.5, 0.5);
        return share + Math.copySign(0.5, share);
    }

    /** Moves every free variable a little, and sets the diagonal to what that shows. False if f is not finite there. */
    private boolean probe() {
        double[] trial = site.trial();
        double[] gradient = site.borrow()[0];
        for (int i = 0; i < x.length; i++) {
            double move = LENGTH * seeded() * of(i, x[i]);
            trial[i] = site.moved(i, site.room(i, move) < Math.abs(move) ? -move : move);
        }
        boolean finite = !Double.isNaN(site.evaluate(trial, gradient, false));
        for (int i = 0; finite && i < x.length; i++) {
            if (trial[i] != x[i]) {
                diagonal[i] = Math.abs((gradient[i] - site.gradient()[i]) / (trial[i] - x[i]));
            }
        }
        return finite;
    }

    /** Returns whether any scale has shrunk. */
    private boolean shrink(boolean finite) {
        double rest = Math.max(Math.abs(site.value()), site.value() == 0 ? 0 : site.noise() / Secant.LENGTH);

        for (int i = 0; i < x.length; i++) {
            rest = Math.max(rest, diagonal[i] * x[i] * x[i]);
        }
        boolean any = false;
        for (int i = 0; i < x.length; i++) {
            boolean heavy = rest > 0 && weight(i) > OUTWEIGHS * rest;
            if (heavy || (!finite && of(i, x[i]) > Math.abs(x[i]))) {
                halvings = halvings.length == 0 ? new short[x.length] : halvings;
                halvings[i] += (short) (heavy ? Math.getExponent(weight(i) / rest) / 2 : RETREAT);
                any = true;
            }
        }
        return any;
    }

    private double weight(int i) {
        return diagonal[i] * of(i, x[i]) * of(i, x[i]);
    }
}

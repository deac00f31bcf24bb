package io.conjugate.core.internal.solver;

import io.conjugate.core.internal.checkpoint.Archive;

/** Says whether the steps that a method accepts still get it anywhere. */
final class StallDetector {
    /** Steps allowed with no new low of value or gradient. CG's gradient can wander for several n steps on its way. */
    private final int patience;

    private double lowestValue = Double.POSITIVE_INFINITY;
    private double lowestNorm = Double.POSITIVE_INFINITY;
    private int idle;

    /** Whether a nonmonotone step has been taken since the lowest value. */
    private boolean aloft;

    /** The highest values since then, in this spell of patience and in the one before. */
    private double peak = Double.NEGATIVE_INFINITY;

    private double earlierPeak = Double.POSITIVE_INFINITY;

    StallDetector(int n) {
        this.patience = 200 + 10 * Math.min(n, 500);
    }

    /**
     * Takes in the point that a step has reached. A nonmonotone search promises only that the peaks of f fall, and a
     * lucky low may stand for long. So once it has climbed, each spell that peaks lower than the last earns another.
     */
    void note(double value, double gradientNorm, boolean climbed) {
        idle = value < lowestValue || gradientNorm < lowestNorm ? 0 : idle + 1;
        aloft = climbed || (aloft && value >= lowestValue);
        peak = aloft ? Math.max(peak, value) : Double.NEGATIVE_INFINITY;
        if (!aloft) {
            earlierPeak = Double.POSITIVE_INFINITY;
        } else if (stalled() && peak < earlierPeak) {
            earlierPeak = peak;
            peak = Double.NEGATIVE_INFINITY;
            idle = 1;
        }
        lowestValue = Math.min(lowestValue, value);
        lowestNorm = Math.min(lowestNorm, gradientNorm);
    }

    void reset() {
        idle = 0;
    }

    boolean atNewLow() {
        return idle == 0;
    }

    boolean stalled() {
        return idle > patience;
    }

    void exchange(Archive archive) {
        lowestValue = archive.number("lowestValue", lowestValue);
        lowestNorm = archive.number("lowestNorm", lowestNorm);
        idle = archive.count("idle", idle);
        aloft = archive.flag("aloft", aloft);
        peak = archive.number("peak", peak);
        earlierPeak = archive.number("earlierPeak", earlierPeak);
    }
}

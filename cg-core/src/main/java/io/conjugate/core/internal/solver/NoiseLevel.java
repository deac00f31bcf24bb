package io.conjugate.core.internal.solver;

import io.conjugate.core.internal.checkpoint.Archive;

/** How much of a value is rounding or noise. It takes and gives values as the solver has scaled them. */
final class NoiseLevel {
    private final Sampler sampler;

    /** What the searches have seen. It fades, in case f has shed the terms that caused it. */
    private double seen;

    /** What a stopping test has measured, and that as a share of the value there. */
    private double measured;

    private double measuredShare;

    NoiseLevel(Sampler sampler) {
        this.sampler = sampler;
    }

    /** The difference in value that means nothing at this point. */
    double at(Sample point) {
        return Math.max(measuredAt(point.value()), seen * sampler.scale())
                + point.error().value();
    }

    /** The same by rounding and measurement alone. A search can take the walls of a narrow valley for noise. */
    double measuredAt(double value) {
        double size = Math.abs(value);
        return Math.max(64 * Math.ulp(size), Math.min(measured * sampler.scale(), measuredShare * size));
    }

    void see(double band) {
        seen = band / sampler.scale();
    }

    void fade() {
        seen /= 2;
    }

    /** Takes in noise that was measured at this value. It shrinks with the value from then on. */
    void measure(double band, double value) {
        measured = band / sampler.scale();
        measuredShare = Math.min(Double.MAX_VALUE, band / Math.abs(value));
    }

    void exchange(Archive archive) {
        seen = archive.number("seen", seen);
        measured = archive.number("measured", measured);
        measuredShare = archive.number("measuredShare", measuredShare);
    }
}

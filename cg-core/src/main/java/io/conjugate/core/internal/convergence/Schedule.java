package io.conjugate.core.internal.convergence;

import io.conjugate.core.internal.checkpoint.Archive;

/** Says when a point is worth examining, from the gain of each step. */
public final class Schedule {
    /** A run is crawling if its latest steps have gained under this share of its fall. */
    private static final double CRAWL = 1e-6;

    /** One step that leaves this share of a negligible gain has ended a quadratic. The next would search in rounding. */
    private static final double COLLAPSE = 1e-6;

    private final Precision precision;
    private final Window quiet = new Window();
    private final Window slow = new Window();
    private int steps;
    private double fall;

    private double energy = Double.POSITIVE_INFINITY;

    /** Whether the last examination found nothing. */
    private boolean missed;

    /** A crawl is examined no sooner than this step, which then doubles. */
    private int nextCrawl = 100;

    /** Why a point is to be examined. */
    public enum Cause {
        NONE,
        QUIET,
        CRAWL
    }

    /** The latest steps that together have gained less than a limit. */
    private static final class Window {
        int steps;
        double gained;

        void add(double gain, double limit) {
            steps = gained + gain <= limit ? steps + 1 : 0;
            gained = steps == 0 ? 0 : gained + gain;
        }

        void exchange(Archive archive) {
            steps = archive.count("steps", steps);
            gained = archive.number("gained", gained);
        }
    }

    public Schedule(Precision precision) {
        this.precision = precision;
    }

    /**
     * Takes in a step. A point is due once a tenth of all steps, and at least two, have gained next to nothing.
     *
     * @param next what the next step would gain, at the curvature of this one
     * @param order of the Hessian that would be measured; 0 if it would only be sampled
     */
    public Cause note(double gain, double next, double value, int order) {
        steps++;
        fall += gain;
        // A Hessian is dear to measure twice, so the larger it is the closer the method is to come first.
        // Digits are a promise, and a tenth of the steps of a slow method may gain only a thirtieth of what is left.
        double margin = (precision.ofValueAlone() ? 30 : 1) * Math.max(1, (double) order * order);
        double limit = precision.negligible(Math.min(Math.abs(value), fall), fall, energy) / margin;
        quiet.add(gain, limit);
        slow.add(gain, CRAWL * fall);

        int window = Math.max(2, steps / 10);
        if (quiet.steps >= window || (!missed && next <= COLLAPSE * limit)) {
            return Cause.QUIET;
        }
        if (steps >= nextCrawl && slow.steps >= window) {
            nextCrawl = 2 * steps;
            return Cause.CRAWL;
        }
        return Cause.NONE;
    }

    /** After an examination that did not end the run.  */
    public void examined(boolean moved, double foundEnergy) {
        quiet.add(Double.NaN, 0);
        energy = foundEnergy;
        missed = !moved;
    }

    public void exchange(Archive archive) {
        steps = archive.count("steps", steps);
        fall = archive.number("fall", fall);

        energy = archive.number("energy", energy);
        missed = archive.flag("missed", missed);
        nextCrawl = archive.count("nextCrawl", nextCrawl);
        quiet.exchange(archive.part("quiet"));
        slow.exchange(archive.part("slow"));
    }
}

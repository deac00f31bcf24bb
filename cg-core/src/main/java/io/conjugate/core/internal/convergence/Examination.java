package io.conjugate.core.internal.convergence;

import io.conjugate.core.internal.differences.Noise;
import io.conjugate.core.kernel.Kernels;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One examination of a point: what counts as negligible there, and which test can be afforded. */
public final class Examination {
    /** The whole Hessian takes memory as the square of this, and time as its cube. */
    public static final int MOST_VARIABLES = 2000;

    /** A variable that has this share of its way left to zero may be going there. */
    private static final double NEAR_ZERO = 1e-2;

    /** Two values may differ by chance by this many times their typical error. */
    private static final double NOISE_BAND = 8;

    /** Noise beyond this share of f and of its fall is no precision to converge to. */
    private static final double MOST_NOISE = 1e-3;

    /** At a minimum, rounding x by a few units in the last place changes f by this share of the energy. */
    static final double ROUNDING = 1e-30;

    /** At a probe, the rounding of x changes f by up to this share of the energy. */
    private static final double ROUNDING_NEARBY = 1e-20;

    /** Noise is measured a millionth of x away. Rounding x there can change f by this share of its rise, and not here. */
    private static final double ROUNDING_ON_A_WALL = 1e-8;

    final Site site;
    final Scales scales;
    final Precision precision;
    private double noise = Double.NaN;

    public Examination(Site site, Precision precision) {
        this.site = site;
        this.precision = precision;
        scales = new Scales(site);
    }

    /**
     * Tries zero itself for the variables that have come close to it, and returns that point if it is lower. If f goes to
     * zero with them, no step towards it is ever negligible beside x or f.
     */
    public static Optional<double[]> lowerAtZero(Site site) {
        double[] x = site.x();
        double[] point = site.trial();
        boolean any = false;
        double longest = IntStream.range(0, x.length)
                .mapToDouble(i -> Math.abs(x[i] - site.start(i)))
                .max()
                .orElse(0);
        for (int i = 0; i < x.length; i++) {
            // A variable that began at zero has come no way of its own.
            boolean near = Math.abs(x[i]) < NEAR_ZERO * (site.start(i) == 0 ? longest : Math.abs(x[i] - site.start(i)));
            point[i] = near ? site.moved(i, -x[i]) : x[i];
            any |= point[i] != x[i];
        }
        boolean lower = any && site.evaluate(point, site.borrow()[0], false) < site.value() - site.noise();
        return lower ? Optional.of(point) : Optional.empty();
    }

    /**
     * Examines the point.
     *
     * @param affordable the most free variables for which to measure the whole Hessian
     * @param stuck whether the method can go no further
     * @param steps how many the method has taken
     */
    public Finding run(int affordable, boolean stuck, int steps) {
        int[] free = IntStream.range(0, site.x().length)
                .filter(site::isFree)
                .limit(affordable + 1L)
                .toArray();
        return free.length <= affordable
                ? DenseTest.run(new Subspace(this, free, Map.of()))
                : new LanczosTest(this).run(stuck, steps);
    }

    /** The difference in value that means nothing, as far as is known. */
    public double band() {
        return Math.max(site.noise(), noise > 0 ? NOISE_BAND * noise : 0);
    }

    /** The same, with the rounding of x at a point that has this {@linkplain Scales#energy energy}. */
    double rounding(double energy) {
        return Math.max(band(), (ROUNDING + Vectors.square(site.bias())) * energy);
    }

    /** What the rounding of x can change f by a little way off. */
    double roundingNearby() {
        return Math.max(ROUNDING_NEARBY, Vectors.square(site.bias())) * scales.energy();
    }

    /** The gain that is negligible at a point. */
    double negligible(double value, double energy) {
        return Math.max(rounding(energy), precision.negligible(value, site.fall(), energy));
    }

    /** Whether neither the run nor the probe of the scales has met any slope, even one that a bound holds. */
    boolean hasSeenNoChange() {
        return site.fall() == 0
                && Kernels.largest(scales.diagonal) == 0
                && IntStream.range(0, site.x().length).allMatch(site::isFree);
    }

    public boolean hasShrunkScales() {
        return scales.hasShrunk();
    }

    /** See {@link Scales#energy}. */
    public double energy() {
        return scales.energy();
    }

    /** Whether noise was measured that hides more of this value than the test asks for. */
    boolean isNoisy(double value) {
        return noise > Precision.FULL * Math.abs(value);
    }

    /** The typical error of a value; NaN unless it was measured. */
    public double noise() {
        return noise;
    }

    /** Measures the noise, if that has not been done. Returns whether there is more than was known. */
    boolean findsMoreNoise() {
        if (!Double.isNaN(noise)) {
            return false;
        }
        double[] x = site.x();
        double[] ofWalls = {0};
        double found = Noise.measure(
                distance -> {
                    SplittableRandom random = new SplittableRandom(0);
                    double[] point = site.trial();
                    for (int i = 0; i < x.length; i++) {
                        double move = distance * random.nextDouble(0.25, 1) * scales.of(i, x[i]);
                        point[i] = site.moved(i, site.room(i, 1) >= site.room(i, -1) ? move : -move);
                    }
                    double value = site.valueAt(point);
                    double share = distance <= Scales.LENGTH ? ROUNDING_ON_A_WALL : 10 * Math.ulp(1.0);
                    ofWalls[0] =
                            Math.max(ofWalls[0], Double.isFinite(value) ? share * Math.abs(value - site.value()) : 0);
                    return value;
                },
                site.value(),
                true);
        boolean drowned = found > MOST_NOISE * Math.max(Math.abs(site.value()), site.fall());
        double known = band();
        noise = drowned || found <= ofWalls[0] ? 0 : found;
        return band() > known;
    }

    /** Whether rounding or noise explains values that contradict the slopes by this much. */
    boolean explains(double misfit, double negligible) {
        return misfit <= Math.max(negligible, roundingNearby()) || (findsMoreNoise() && misfit <= band());
    }
}

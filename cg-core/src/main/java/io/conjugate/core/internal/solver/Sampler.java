package io.conjugate.core.internal.solver;

import io.conjugate.core.internal.box.Face;
import io.conjugate.core.internal.checkpoint.Archive;
import io.conjugate.core.kernel.Kernels;
import io.conjugate.core.kernel.Products;
import io.conjugate.core.kernel.Terms;
import java.util.Arrays;
import java.util.Optional;

/**
 * Evaluates points and remembers the best. The solver sees the objective times a factor: −1 to maximise, and a power of
 * two where squares of the gradient would otherwise overflow or underflow.
 */
final class Sampler {
    /** Gradient norms within this factor of 1 are left alone: their squares have room to spare. */
    private static final double SAFE_NORM = 1e100;

    /** Scaling leaves the value this many binary orders of magnitude short of overflow. */
    private static final int HEADROOM = 64;

    /** Up to this n the gradient at each new best point is copied, which costs little while vectors fit a cache. */
    private static final int MOST_KEPT = 10_000;

    private final Evaluator evaluator;
    private final Workspace work;
    private final double sign;
    private double scale = 1;

    /** The latest value with its sign and penalty, before scaling could overflow it. */
    private double latest;

    private double bestValue = Double.NaN;
    private double bestNorm = Double.NaN;

    /** In the caller's units; empty if n is too large. */
    private final double[] bestGradient;

    Sampler(Evaluator evaluator, Workspace work, boolean maximize) {
        this.evaluator = evaluator;
        this.work = work;
        this.sign = maximize ? -1 : 1;
        bestGradient = new double[work.n <= MOST_KEPT ? work.n : 0];
    }

    /** Evaluates the start, with its gradient going to {@link Workspace#otherG}. */
    Sample start() {
        // An entry that the objective never assigns would pass for a zero, and so for convergence.
        Arrays.fill(work.face == null ? work.otherG : work.face.otherPlain(), Double.NaN);
        Sample sample;
        try {
            sample = sample(work.x);
            if (!sample.isFinite() && work.box.moveOffBounds(work.x)) {
                sample = sample(work.x);
            }
        } catch (Evaluator.Refusal early) {
            bestValue = sign * evaluator.firstValue() + penalty(work.x);
            throw early;
        }
        bestValue = sample.value();
        bestNorm = sample.gradientNorm();
        keepGradient(work.otherG);
        return sample;
    }

    /** Evaluates a point, with its gradient going to {@link Workspace#otherG}. */
    Sample sample(double[] point) {
        return sample(point, work.otherG);
    }

    /** Evaluates a point, which may become the best. */
    Sample sample(double[] point, double[] gradient) {
        Sample sample = probe(point, gradient);
        if (sample.isFinite() && offer(point, latest, sample.gradientNorm())) {
            keepGradient(gradient);
        }
        return sample;
    }

    private void keepGradient(double[] gradient) {
        if (bestGradient.length > 0) {
            toCallers(work.face == null ? gradient : work.face.otherPlain(), bestGradient);
        }
    }

    /** Undoes the sign and the scale of a {@linkplain Workspace#plainGradient plain gradient}. */
    double[] toCallers(double[] plain, double[] into) {
        double factor = work.face == null ? sign / scale : sign;
        for (int i = 0; i < into.length; i++) {
            into[i] = factor * plain[i];
        }
        return into;
    }

    /** Evaluates a point that is no candidate for the best. */
    Sample probe(double[] point, double[] gradient) {
        Face face = work.face;
        double[] plain = face == null ? gradient : face.otherPlain();
        latest = sign * evaluator.valueAndGradient(point, plain);
        double unscaledNorm = scale == 1 || face != null ? Double.NaN : Kernels.norm(plain);
        double factor = face == null ? sign * scale : sign;
        if (factor != 1) {
            work.kernels.combine(plain, new Terms(factor, plain, 0, plain));
        }
        if (face != null) {
            Face.Reduced reduced = face.reduce(point, scale, gradient);
            latest += reduced.penalty();
            return reduced(scale * latest, reduced, gradient);
        }
        Products products = work.kernels.products(gradient, work.g, work.d);
        return plain(scale * latest, scale == 1 ? Kernels.norm(gradient, products.gg()) : unscaledNorm, products);
    }

    /**
     * Sets a point to x + step·d, short of any edge, and {@link Workspace#otherG} to the gradient that lies the share t
     * of the way from the current one to the one that it holds. The sample has no value yet.
     */
    Sample interpolate(double[] point, double step, double t) {
        Terms ofPoint = new Terms(1, work.x, step, work.d);
        double[] g = work.otherG;
        Face face = work.face;
        if (face == null) {
            Products products =
                    work.kernels.interpolate(point, ofPoint, g, new Terms(1 - t, work.g, t, g), work.g, work.d);
            return plain(Double.NaN, Kernels.norm(g, products.gg()) / scale, products);
        }
        face.place(point, work.x, step, work.d);
        work.kernels.combine(face.otherPlain(), new Terms(1 - t, face.plain(), t, face.otherPlain()));
        return reduced(Double.NaN, face.reduce(point, scale, g), g);
    }

    private static Sample plain(double value, double norm, Products products) {
        return new Sample(value, new Sample.Size(norm, norm, Double.NaN), products, Sample.Uncertainty.NONE);
    }

    private Sample reduced(double value, Face.Reduced reduced, double[] gradient) {
        Products products = work.kernels.products(gradient, work.g, work.d);
        Sample.Size size =
                new Sample.Size(Kernels.norm(gradient, products.gg()) / scale, reduced.norm(), reduced.largest());
        return new Sample(value, size, products, Sample.Uncertainty.NONE);
    }

    /** Evaluates the value alone, which needs {@link #hasCheapValue}. */
    double value(double[] point) {
        double value = probeValue(point);
        offer(point, latest, Double.NaN);
        return value;
    }

    /** As {@link #value}, for a point that is no candidate for the best. */
    double probeValue(double[] point) {
        latest = sign * evaluator.value(point);
        if (work.face != null) {
            latest += penalty(point);
        }
        return scale * latest;
    }

    private double penalty(double[] point) {
        return work.face == null ? 0 : work.face.penalty(point);
    }

    boolean hasCheapValue() {
        return evaluator.hasCheapValue();
    }

    /** Chooses a new scale if this point needs one, after which it must be evaluated again. */
    boolean rescale(Sample current) {
        double norm = current.gradient().free() * scale;
        if (norm < SAFE_NORM && norm > 1 / SAFE_NORM) {
            return false;
        }
        int room = Double.MAX_EXPONENT - HEADROOM - Math.max(0, Math.getExponent(current.value() / scale));
        double wanted = Math.scalb(
                1.0, Math.min(room, -Math.getExponent(current.gradient().free())));
        boolean changed = wanted != scale;
        scale = wanted;
        return changed;
    }

    /** The size of the factor on the objective. */
    double scale() {
        return scale;
    }

    double callersValue(double scaled) {
        return sign * scaled / scale;
    }

    /** Whether a scaled value is as good as the caller's target. */
    boolean reaches(double scaled, double target) {
        return scaled / scale <= sign * target;
    }

    boolean hasSeenBelow(double scaled) {
        return bestValue < scaled / scale;
    }

    /** Takes the current point for the best, which is no lower beyond the noise, so that its vector is free. */
    void settleFor(Sample current) {
        if (work.best != work.x) {
            work.best = work.x;
            bestValue = current.value() / scale;
            bestNorm = current.gradientNorm();
            toCallers(work.plainGradient(), bestGradient);
        }
    }

    /** The value at {@link Workspace#best}, in the caller's units. */
    double bestValue() {
        return sign * bestValue;
    }

    /** The same with the sign that is minimised. */
    double bestMinimised() {
        return bestValue;
    }

    /** The gradient at {@link Workspace#best}, if it was kept. */
    Optional<double[]> bestGradient() {
        return Optional.of(bestGradient).filter(kept -> kept.length > 0 && !Double.isNaN(bestNorm));
    }

    /** −1 to maximise, and else 1. */
    double sign() {
        return sign;
    }

    double bestNorm() {
        return bestNorm;
    }

    /** Returns whether the point is the new best. */
    private boolean offer(double[] point, double value, double norm) {
        boolean winsTie = value == bestValue && !Double.isNaN(norm) && !(norm >= bestNorm);
        boolean better = Double.isFinite(value) && (value < bestValue || winsTie);
        if (better) {
            work.best = point;
            bestValue = value;
            bestNorm = norm;
        }
        return better;
    }

    void exchange(Archive archive) {
        scale = archive.number("scale", scale);
        bestValue = archive.number("bestValue", bestValue);
        bestNorm = archive.number("bestNorm", bestNorm);
        archive.vector("bestGradient", bestGradient);
    }
}

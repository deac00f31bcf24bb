package io.conjugate.core.internal.convergence;

import static io.conjugate.core.internal.convergence.Vectors.*;

import io.conjugate.core.internal.convergence.Finding.Kind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The objective as a function of some variables, between their edges, with the others left where they are. */
final class Subspace {
    final Examination exam;
    final int[] variables;
    final int m;

    /** Held variables whose multiplier a probe has shown to be zero, with the sign of their way off the edge. */
    private final Map<Integer, Double> degenerate;

    private final Site site;
    private final double[] lower;
    private final double[] upper;
    private final Point origin;
    private Point lowest;

    /** The value is NaN if it or the gradient is not finite. */
    @SuppressWarnings("ArrayRecordComponent")
    record Point(double[] x, double value, double[] gradient) {
        /** While the slope is monotone, the change in f lies between what the two slopes predict. This is the excess. */
        double misfit(Point from) {
            double[] move = sum(1, x, -1, from.x);
            double first = dot(move, from.gradient);
            double last = dot(move, gradient);
            return Math.abs(value - from.value - (first + last) / 2) - Math.abs(last - first) / 2;
        }
    }

    Subspace(Examination exam, int[] variables, Map<Integer, Double> degenerate) {
        this.exam = exam;
        this.site = exam.site;
        this.variables = variables;
        this.degenerate = new HashMap<>(degenerate);
        m = variables.length;
        lower = edges(-1);
        upper = edges(1);
        origin = new Point(gather(site.x()), site.value(), gather(site.gradient()));
        degenerate.forEach(
                (i, sign) -> origin.gradient[Arrays.binarySearch(variables, i)] = sign * site.multiplier(i, sign));
        lowest = origin;
    }

    private double[] edges(double sign) {
        return Arrays.stream(variables)
                .mapToDouble(i -> site.room(i, sign) > 0 || degenerate.getOrDefault(i, 0.0) == sign
                        ? site.edge(i, sign)
                        : site.x()[i])
                .toArray();
    }

    private double[] gather(double[] whole) {
        double[] part = new double[m];
        Arrays.setAll(part, k -> whole[variables[k]]);
        return part;
    }

    /** This with the variables that the probes have shown to be degenerate. */
    Subspace widened() {
        IntStream more = degenerate.keySet().stream().mapToInt(i -> i);
        return new Subspace(
                exam,
                IntStream.concat(Arrays.stream(variables), more)
                        .distinct()
                        .sorted()
                        .toArray(),
                degenerate);
    }

    Point origin() {
        return origin;
    }

    /** Of all that were evaluated. */
    Point lowest() {
        return lowest;
    }

    boolean fits(Point from, double t, double[] direction) {
        return IntStream.range(0, m).allMatch(k -> {
            double entry = from.x[k] + t * direction[k];
            return lower[k] <= entry && entry <= upper[k];
        });
    }

    /** Evaluates from + t·direction, with each variable stopped at its edge. */
    Point at(Point from, double t, double[] direction) {
        double[] x = new double[m];
        Arrays.setAll(x, k -> Math.max(lower[k], Math.min(upper[k], from.x[k] + t * direction[k])));
        if (Arrays.equals(x, from.x)) {
            return from;
        }
        double[] gradient = site.borrow()[0];
        boolean finite = Arrays.stream(x).allMatch(Double::isFinite);
        Point point = new Point(x, finite ? site.evaluate(embed(x), gradient, true) : Double.NaN, gather(gradient));
        lowest = point.value < lowest.value ? point : lowest;
        return point;
    }

    /** Evaluates a short step, and notes each held variable that a small share of it would have released. */
    Point probe(Point from, double[] step) {
        Point point = at(from, 1, step);
        double[] gradient = site.borrow()[0];
        boolean measured = m < gradient.length && !Double.isNaN(point.value) && !Arrays.equals(point.x, from.x);
        for (int i = 0; measured && i < gradient.length; i++) {
            double sign = -Math.signum(gradient[i]);
            double multiplier = gradient[i] == 0 ? 0 : site.multiplier(i, sign);
            if (multiplier > 0 && multiplier < Secant.DOUBTFUL * Math.abs(gradient[i]) && !site.isFree(i)) {
                degenerate.put(i, sign);
            }
        }
        return point;
    }

    private double[] embed(double[] x) {
        double[] whole = site.trial();
        System.arraycopy(site.x(), 0, whole, 0, whole.length);
        IntStream.range(0, m).forEach(k -> whole[variables[k]] = x[k]);
        return whole;
    }

    double scale(int k, Point at) {
        return exam.scales.of(variables[k], at.x[k]);
    }

    /** How far a variable has come from the start. */
    double way(int k, Point at) {
        return at.x[k] - site.start(variables[k]);
    }

    /** The largest share of its scale by which a move changes any variable. */
    double length(double[] move, Point at) {
        double length = 0;
        for (int k = 0; k < m; k++) {
            length = Math.max(length, Math.abs(move[k]) / scale(k, at));
        }
        return length;
    }

    /** Whether a point is too far off for the scales to hold. */
    boolean hasLeft(Point point) {
        return length(sum(1, point.x, -1, origin.x), origin) > Profile.AWAY;
    }

    /** Whether f has lost so much that the noise of the origin no longer applies. */
    boolean hasShedTerms(Point point) {
        return Math.abs(point.value) < Math.abs(origin.value) / 2 && point.value < origin.value - negligible(lowest);
    }

    /** The error in the slope along a move, from the {@linkplain Site#bias bias} of the gradient. */
    double slopeError(double[] move, Point at) {
        return site.bias() * total(m, k -> exam.scales.diagonal[variables[k]] * scale(k, at) * Math.abs(move[k]));
    }

    /** The size of the slope along a move, beyond its error and what noise in f implies. */
    double slope(double[] move, Point at) {
        double noise = exam.isNoisy(at.value) ? Math.sqrt(exam.noise() * energy(at)) * length(move, at) : 0;
        return Math.max(0, Math.abs(dot(move, at.gradient)) - slopeError(move, at) - noise);
    }

    /** A direction of no positive curvature, scaled by the size of its bend, and so that its step is at most a scale. */
    double[] unit(Secant probe, Point at) {
        double least = slope(probe.step(), at) * length(probe.step(), at);
        double bend = Math.abs(probe.bend()) > least ? Math.abs(probe.bend()) : least;
        return times(bend > 0 ? 1 / Math.sqrt(bend) : 0, probe.step());
    }

    /** A seeded mixture of these probes' steps. */
    double[] mixture(List<Secant> probes) {
        double[] mixture = new double[m];
        probes.forEach(each -> add(mixture, exam.scales.seeded(), each.step()));
        return mixture;
    }

    private double energy(Point point) {
        return total(m, k -> exam.scales.diagonal[variables[k]] * point.x[k] * point.x[k]);
    }

    /** The change in f that noise, or the rounding of x, can explain. */
    double rounding(Point point) {
        return exam.rounding(energy(point));
    }

    double negligible(Point point) {
        return exam.negligible(point.value, energy(point));
    }

    /** The same, without taking an f that is tiny beside its curvature for zero. */
    double negligibleInValue(Point point) {
        return Math.max(rounding(point), exam.precision.share() * Math.abs(point.value));
    }

    /** The whole point, in a vector of the run's; null for the origin. */
    double @Nullable [] unlessOrigin(Point point) {
        return Arrays.equals(point.x, origin.x) ? null : embed(point.x);
    }

    /** A finding about the variables that these moves change. */
    Finding finding(Kind kind, Point at, List<double[]> moves) {
        return new Finding(kind, unlessOrigin(at), movedBy(moves, at), null);
    }

    Finding runsOff(Point from, Point end) {
        return new Finding(Kind.RUNS_OFF, unlessOrigin(end), movedBy(List.of(sum(1, end.x, -1, from.x)), from), null);
    }

    Finding lowerOrUndecided(Hessian hessian) {
        boolean lower = lowest.value < origin.value - negligible(lowest);
        return lower ? finding(Kind.LOWER, lowest, List.of()) : undecided(hessian);
    }

    /** It names the variables that have grown, since they are the likely cause. */
    Finding undecided(Hessian hessian) {
        return new Finding(Kind.UNDECIDED, null, grown(hessian), null);
    }

    /** The variables that show no curvature and have grown tenfold. */
    List<Integer> grown(Hessian hessian) {
        return movedBy(hessian.others.stream().map(Secant::step).toList(), origin).stream()
                .filter(i -> Math.abs(site.x()[i]) > 10 * Math.max(1, Math.abs(site.start(i))))
                .toList();
    }

    /** The variables that take a real part in any of these moves. */
    private List<Integer> movedBy(List<double[]> moves, Point at) {
        double[] least =
                moves.stream().mapToDouble(move -> length(move, at) / 100).toArray();
        return IntStream.range(0, m)
                .filter(k -> IntStream.range(0, least.length)
                        .anyMatch(j -> Math.abs(moves.get(j)[k]) > least[j] * scale(k, at)))
                .mapToObj(k -> variables[k])
                .toList();
    }
}

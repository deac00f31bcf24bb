package io.conjugate.core.internal.solver;

import static io.conjugate.api.Vec.*;

import io.conjugate.api.BadInputException;
import io.conjugate.api.BetaRule;
import io.conjugate.api.Direction;
import io.conjugate.api.DirectionRule;
import io.conjugate.api.FirstStep;
import io.conjugate.api.MemoryRule;
import io.conjugate.api.Method;
import io.conjugate.api.Step;
import io.conjugate.core.internal.box.Face;
import io.conjugate.core.internal.checkpoint.Archive;
import io.conjugate.core.kernel.Advance;
import io.conjugate.core.kernel.Kernels;
import io.conjugate.core.kernel.Terms;
import java.util.List;
import java.util.Optional;

/**
 * Turns a method's coefficients into a direction. Slope and length follow from the inner products before the vector
 * exists, so the first trial step is known in time to make its point in the same pass.
 */
final class Steering {
    private static final Direction STEEPEST = Direction.of(-1, G);

    private final Settings.Algorithm algorithm;
    private final Workspace work;
    private final PairHistory history;
    private DirectionRule rule;

    Steering(Settings.Algorithm algorithm, Workspace work) {
        this.algorithm = algorithm;
        this.work = work;
        int pairs = algorithm.method() instanceof MemoryRule memory ? PairHistory.capacity(memory, work.n) : 0;
        this.history = new PairHistory(work, pairs);
        this.rule = begin();
    }

    /** −g, with nothing taken from earlier steps. */
    Heading afresh(Sample current) {
        if (history.used()) {
            history.reset();
            rule = begin();
        }
        double gg = work.preconditioned()
                ? work.kernels.dot(work.g, work.h)
                : current.products().gg();
        if (work.preconditioned() && !(gg > 0) && current.products().gg() > 0) {
            throw new BadInputException("the preconditioner P must be positive definite, but g.Pg is " + gg
                    + "; check its sign, and that it assigns every entry");
        }
        double step = algorithm.firstStep().initial(new Origin(current.value(), Math.sqrt(gg), work));
        return form(STEEPEST, 0, List.of(), usable(step, gg), gg, gg);
    }

    /** −g in place of the method's direction. */
    Heading restart(Step last, Sample current) {
        return algorithm.method() instanceof MemoryRule
                ? afresh(current)
                : follow(STEEPEST, last).filter(Heading::descends).orElseGet(() -> afresh(current));
    }

    /** The method's direction, unless it is uphill or not finite. */
    Optional<Heading> next(Step last) {
        history.stepTaken(last);
        Direction direction = rule.direction(last);
        if (!history.isQuasiNewton(direction)) {
            return follow(direction, last).filter(Heading::descends);
        }
        // Nothing else is in it, so the last pass of the recursion can make the trial point too.
        Advance advance = advance(0, 1);
        return Optional.of(heading(advance, history.advance(direction, advance), last.dot(G, G), Double.NaN, 0, false))
                .filter(Heading::descends);
    }

    void exchange(Archive archive) {
        history.exchange(archive.part("history"));
        if (algorithm.method() instanceof MemoryRule) {
            archive.plugin("rule", algorithm.method(), rule);
        }
    }

    private DirectionRule begin() {
        Method method = algorithm.method();
        if (method instanceof BetaRule beta) {
            return step -> STEEPEST.plus(beta.beta(step), D);
        }
        return method instanceof MemoryRule memory ? memory.start(history) : (DirectionRule) method;
    }

    private Optional<Heading> follow(Direction direction, Step last) {
        double g = direction.coefficient(G);
        double gp = direction.coefficient(G_PREV);
        double y = direction.coefficient(Y);
        double d = direction.coefficient(D) + last.alpha() * direction.coefficient(S);
        List<Terms> others = history.terms(direction);
        double slope = g * last.dot(G, G) + d * last.dot(G, D);
        double dd = g * (slope + d * last.dot(G, D)) + (d == 0 ? 0 : d * d * last.dot(D, D));
        if (gp != 0 || y != 0) {
            others.add(new Terms(y, work.h, gp - y, work.previousH));
            double withG = gp * last.dot(G, G_PREV) + y * last.dot(G, Y);
            slope += withG;
            dd += 2 * (g * withG + d * (gp * last.dot(D, G_PREV) + y * last.dot(D, Y)))
                    + gp * (gp * last.dot(G_PREV, G_PREV) + 2 * y * last.dot(G_PREV, Y))
                    + y * y * last.dot(Y, Y);
        }
        if (direction.pairs() > 0) {
            // Products between the stored moves are not kept, so the length is known only once d is formed.
            return Optional.of(form(direction, d, others, 1, last.dot(G, G), Double.NaN));
        }
        if (!(slope < 0 && Double.isFinite(slope))) {
            return Optional.empty();
        }
        // Cauchy-Schwarz bounds d·d from below, should its expansion have cancelled.
        dd = Math.max(dd, slope / last.dot(G, G) * slope);
        double step = algorithm.method() instanceof MemoryRule
                ? 1
                : usable(algorithm.firstStep().next(last, slope, Math.sqrt(dd)), dd);
        return Optional.of(form(direction, d, others, step, last.dot(G, G), dd));
    }

    private Heading form(Direction direction, double ofD, List<Terms> others, double step, double gg, double dd) {
        Advance advance = advance(direction.coefficient(G), step);
        return heading(advance, work.kernels.advance(advance, ofD, others), gg, dd, ofD, direction.equals(STEEPEST));
    }

    private Advance advance(double ofG, double step) {
        return new Advance(work.d, ofG, work.h, work.g, work.x, step, work.freePoint());
    }

    /** Confines a direction that has been formed, with its g·d and d·d, to the box. */
    private Heading heading(Advance advance, double[] formed, double gg, double dd, double beta, boolean steepest) {
        double[] sums = formed;
        double[] trial = advance.trial();
        double first = advance.step();
        double firstBend = Double.POSITIVE_INFINITY;
        Face face = work.face;
        if (face != null) {
            Face.Breaks breaks = face.confine(work.d, work.x, work.g);
            if (breaks.changed()) {
                sums = new double[] {work.kernels.dot(work.g, work.d), work.kernels.dot(work.d, work.d)};
            }
            first = breaks.last() > 0 ? Math.min(first, breaks.last()) : first;
            firstBend = breaks.first();
            face.place(trial, work.x, first, work.d);
        }
        return new Heading(
                gg,
                sums[0],
                work.preconditioned() ? dd : sums[1],
                Kernels.norm(work.d, sums[1]),
                beta,
                first,
                trial,
                firstBend,
                steepest);
    }

    private static double usable(double step, double dd) {
        if (step > 0 && Double.isFinite(step)) {
            return step;
        }
        return dd > 0 && Double.isFinite(dd) ? 1 / Math.sqrt(dd) : 1;
    }

    private record Origin(double value, double gradientNorm, Workspace work) implements FirstStep.Origin {
        @Override
        public double largestGradientEntry() {
            return Kernels.largest(work.h);
        }

        @Override
        public double largestCoordinate() {
            return Kernels.largest(work.x);
        }
    }
}

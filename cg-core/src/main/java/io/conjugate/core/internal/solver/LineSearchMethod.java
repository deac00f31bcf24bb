package io.conjugate.core.internal.solver;

import io.conjugate.api.LineSearch;
import io.conjugate.api.RestartRule;
import io.conjugate.core.internal.checkpoint.Archive;
import java.util.Optional;

/** A rule for directions with its line search: each step chooses a direction and searches along it. */
final class LineSearchMethod implements IterativeMethod {
    private final Settings.Algorithm algorithm;
    private final State state;
    private final Tolerances tolerances;
    private final Steering steering;
    private final LineDiagnosis diagnosis;
    private final Recovery recovery;
    private RestartRule restart;
    private LineSearch search;

    /** Whether the last step freed a variable or took one to an edge. */
    private boolean onNewFace;

    /** Whether the last step was a nonmonotone one. */
    private boolean climbed;

    /** @param tolerances lets a search end at a trial that is already good enough */
    LineSearchMethod(Settings.Algorithm algorithm, State state, Tolerances tolerances) {
        this.algorithm = algorithm;
        this.state = state;
        this.tolerances = tolerances;
        steering = new Steering(algorithm, state.work);
        diagnosis = new LineDiagnosis(state);
        recovery = new Recovery(state, diagnosis, tolerances, algorithm.restartOnAscent());
        restart = algorithm.restart().start();
        search = algorithm.lineSearch().start();
    }

    @Override
    public Optional<Ending> start() {
        Optional<Ending> refusal = state.start();
        diagnosis.start();
        return refusal;
    }

    @Override
    public void step() {
        recovery.watchForStall(climbed);
        if (state.impasse == null && state.sampler.rescale(state.current)) {
            recovery.startAfresh();
        }
        if (state.impasse == null) {
            chooseHeading().ifPresent(this::searchAlong);
        }
    }

    /** Empty at an impasse. */
    private Optional<Heading> chooseHeading() {
        if (!state.warm) {
            Heading heading = steering.afresh(state.current);
            state.impasse = heading.descends() ? null : new Impasse(state.endings.stalled(), true);
            return Optional.of(heading).filter(Heading::descends);
        }
        if (!restart.restart(state.lastStep)) {
            Optional<Heading> heading = steering.next(state.lastStep);
            boolean rejected =
                    restart.rejects(heading.isPresent() ? heading.get().cosine(state.current) : 0);
            if (heading.isPresent() && !rejected) {
                return heading;
            }
            // A method cannot be blamed if its variables have just changed under it.
            if (!rejected && !onNewFace) {
                if (!algorithm.restartOnAscent()) {
                    state.impasse = new Impasse(state.endings.notDescent(), false);
                    return Optional.empty();
                }
                state.ascentRestarts++;
            }
        }
        state.restarts++;
        return Optional.of(steering.restart(state.lastStep, state.current));
    }

    private void searchAlong(Heading heading) {
        if (heading.steepest()) {
            restart = algorithm.restart().start();
        }
        if (!state.warm) {
            search = algorithm.lineSearch().start();
        }
        SearchLine line = new SearchLine(state, diagnosis, tolerances, heading, recovery.trustsEstimates());
        LineSearch.Outcome outcome = line.search(search);
        boolean confirmed = outcome instanceof LineSearch.Accepted && line.confirmIfDecisive();
        if (diagnosis.unbounded()) {
            state.impasse = new Impasse(state.endings.unbounded(), false);
        } else if (outcome instanceof LineSearch.Failed failed) {
            recovery.afterFailedSearch(failed.reason());
        } else if (confirmed) {
            advance(heading, line);
        } else {
            recovery.distrust();
        }
    }

    /** Moves to the point that the line holds. */
    private void advance(Heading heading, SearchLine line) {
        Workspace work = state.work;
        double[] from = work.x;
        work.moveTo(line.point());
        onNewFace = work.face != null
                && work.face.restrict(from, work.x, line.step(), work.d, work.g, work.otherG, state.sampler.scale());
        if (onNewFace) {
            work.precondition(work.otherG, work.previousH);
        }
        state.lastStep.update(heading, line.step(), state.current, line.sample(), ++state.iterations, onNewFace);
        state.current = line.sample();
        state.warm = true;
        state.move = new IterationReport.Move(
                line.step(),
                heading.beta(),
                heading.slope() / heading.gg(),
                heading.steepest() && state.iterations > 1);
        climbed = line.climbs();
    }

    @Override
    public void moveTo(double[] point, boolean isStep) {
        state.impasse = null;
        recovery.reset();
        if (!state.jump(point)) {
            recovery.distrust();
        } else if (isStep) {
            state.restarts += state.iterations++ > 0 ? 1 : 0;
            state.move = IterationReport.Move.JUMP;
        }
    }

    @Override
    public void exchange(Archive archive) {
        steering.exchange(archive);
        diagnosis.exchange(archive.part("line"));
        recovery.exchange(archive.part("recovery"));
        archive.plugin("restart", algorithm.restart(), restart);
        archive.plugin("search", algorithm.lineSearch(), search);
        onNewFace = archive.flag("onNewFace", onNewFace);
        climbed = archive.flag("climbed", climbed);
    }
}

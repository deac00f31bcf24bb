package io.conjugate.core.internal.solver;

import io.conjugate.api.MemoryRule;
import io.conjugate.core.internal.box.Box;
import io.conjugate.core.internal.checkpoint.Archive;
import io.conjugate.core.internal.checkpoint.CheckpointFile;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a run's checkpoint, if it has one. A limit may end a run in the middle of a step, when its vectors are no state
 * to go on from. So the state is copied after every step, and the file is written from the latest copy.
 */
final class Checkpoints {
    private static final long LEAST_NANOS_BETWEEN_WRITES = 1_000_000_000L;

    /** Writing takes at most one part in so many of the time. */
    private static final int WRITING_SHARE = 20;

    /** Values of one objective at one point agree to this share, even if it sums in another order at each call. */
    private static final double SAME_VALUE = 1e-10;

    private final @Nullable CheckpointFile file;
    private final Settings settings;
    private final State state;
    private final Consumer<Archive> exchange;
    private final Archive copy = Archive.empty();
    private boolean unsaved;
    private long nextWrite = System.nanoTime();

    /** @param exchange saves or restores all parts of the run */
    Checkpoints(Settings settings, State state, Consumer<Archive> exchange) {
        this.file = settings.checkpoint() == null
                ? null
                : new CheckpointFile(settings.checkpoint().file());
        this.settings = settings;
        this.state = state;
        this.exchange = exchange;
    }

    /** Goes on from the file, if there is one. The start has been evaluated. */
    void resume() {
        if (file != null) {
            identify(copy, file);
            file.read().ifPresent(saved -> {
                identify(saved, file);
                // The start alone may not tell two objectives apart: at zero, a model's data often do not matter.
                double[] best = new double[state.work.n];
                saved.part("state").vector("best", best);
                double value = state.sampler.probe(best, state.work.otherG).value();
                exchange.accept(saved);
                requireSame(value, state.sampler.bestMinimised(), file);
            });
        }
    }

    /** Saves what tells this run from any other, or refuses an archive in which that differs. */
    private void identify(Archive archive, CheckpointFile source) {
        Archive identity = archive.part("identity");
        Settings.Checkpoint wanted = Objects.requireNonNull(settings.checkpoint());
        Box box = settings.box();
        int n = state.work.n;
        int savedN = identity.count("n", n);
        if (savedN != n) {
            throw source.refusal("it belongs to another problem, with " + savedN + " variables");
        }
        require(
                identity,
                "problem",
                source,
                "belongs to another problem or method",
                wanted.problem().hashCode());
        require(identity, "sign", source, "belongs to another problem, of the opposite sign", state.sampler.sign());
        require(
                identity,
                "method",
                source,
                "was made with another method or line search",
                wanted.method().hashCode());
        int pairs = settings.algorithm().method() instanceof MemoryRule rule ? rule.pairs(n) : 0;
        require(identity, "pairs", source, "was made with another memory", pairs);
        double[] edges = {hash(box.lower()::get), hash(box.upper()::get), hash(box.weights()::get)};
        require(identity, "box", source, "belongs to another problem, with other bounds or weights", edges);
        require(identity, "start", source, "was made from another start", hash(state.work::start));
        requireSame(identity.number("firstValue", state.firstValue), state.firstValue, source);
    }

    private static void require(Archive identity, String name, CheckpointFile source, String otherwise, double... own) {
        if (!Arrays.equals(identity.numbers(name, own), own)) {
            throw source.refusal("it " + otherwise);
        }
    }

    private void requireSame(double value, double other, CheckpointFile source) {
        double allowed = SAME_VALUE * Math.abs(value) + state.noise.at(state.current) / state.sampler.scale();
        if (!(Math.abs(value - other) <= allowed)) {
            throw source.refusal("it belongs to another problem, since the objective has other values at its points");
        }
    }

    private double hash(IntToDoubleFunction entry) {
        long hash = 0;
        for (int i = 0; i < state.work.n; i++) {
            hash = Long.rotateLeft(hash ^ Double.doubleToLongBits(entry.applyAsDouble(i)), 29) * 0x9E3779B97F4A7C15L;
        }
        return (double) (hash >> 11);
    }

    /** Copies the state between two steps, and writes it if that is due. */
    void mark() {
        if (file != null && state.impasse == null) {
            exchange.accept(copy);
            unsaved = true;
            if (System.nanoTime() - nextWrite >= 0) {
                save();
            }
        }
    }

    /** Writes the latest copy. */
    void save() {
        if (file != null && unsaved) {
            unsaved = false;
            long began = System.nanoTime();
            file.write(copy);
            long now = System.nanoTime();
            nextWrite = now + Math.max(LEAST_NANOS_BETWEEN_WRITES, WRITING_SHARE * (now - began));
        }
    }

    /** As {@link #save}, without hiding what has ended the run. */
    void saveAfter(RuntimeException thrown) {
        try {
            save();
        } catch (RuntimeException failure) {
            thrown.addSuppressed(failure);
        }
    }
}

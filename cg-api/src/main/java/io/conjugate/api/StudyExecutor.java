package io.conjugate.api;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * Carries a study's runs to other machines. It moves bytes and needs to know nothing of what they mean: Conjugate forms
 * the batches, supplies the program that answers them, and saves the answers.
 */
@FunctionalInterface
public interface StudyExecutor {
    /**
     * Takes batches until none is left, and returns once each has been answered and delivered.
     *
     * @throws BadInputException if it cannot go on; what was delivered is kept, and the study can be resumed
     */
    void execute(Work work);

    /** The runs that a study still needs. Thread-safe. The runner implements it; later releases may add to it. */
    interface Work {
        /** What the user gave as {@code --executor-option KEY=VALUE}. */
        Map<String, String> options();

        /**
         * A jar that holds Conjugate and the study's plugins, and exists until {@link #execute} returns. Copy it to a
         * scratch folder, where it will unpack itself, and
         * open it in a class loader whose parent is the platform loader. There {@link java.util.ServiceLoader} finds one {@code
         * UnaryOperator} of {@code byte[]}, which turns a batch into its answer. Keep it for all batches: it is slow to
         * start and thread-safe, and each call uses one core.
         */
        Path workerJar();

        /**
         * The next batch, or nothing if all have been handed out. Ask only when a core is about to be free, because
         * batches are sized by the answers so far. Ask again after a delivery: a batch that proves slow hands some runs
         * back. If any are left when {@link #execute} returns, it is called again.
         */
        Optional<byte[]> nextBatch();

        /**
         * Saves an answer. Order does not matter, and a second answer to a batch is ignored, so a batch may be retried.
         *
         * @throws BadInputException if it cannot be saved; let that end {@link #execute}
         */
        void deliver(byte[] answer);
    }
}

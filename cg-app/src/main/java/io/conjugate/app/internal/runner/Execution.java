package io.conjugate.app.internal.runner;

import io.conjugate.api.Instance;
import io.conjugate.app.internal.cli.Heap;
import io.conjugate.app.internal.remote.RemoteExecution;
import io.conjugate.app.internal.results.Machine;
import io.conjugate.core.internal.study.LocalExecution;
import io.conjugate.core.internal.study.Plan;
import io.conjugate.core.internal.study.ResultRow;
import io.conjugate.core.internal.study.Runner;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.BiConsumer;

/** Where a study's runs are made. */
public sealed interface Execution {
    /** Refuses, before any work, runs that cannot be made there. */
    void check(Plan plan, BitSet runs);

    /** Returns once each pending run's row has been passed on, with the machine that timed it. */
    void execute(Plan plan, BitSet pending, BiConsumer<ResultRow, String> save) throws InterruptedException;

    /** On this machine, so many runs at a time, each on so many threads. */
    record Local(int jobs, int threads) implements Execution {
        @Override
        public void check(Plan plan, BitSet runs) {
            runs.stream()
                    .boxed()
                    .max(Comparator.comparingLong(plan::bytesNeeded))
                    .ifPresent(run -> {
                        Instance instance = plan.caseOf(run).instance();
                        Heap.require(plan.bytesNeeded(run), instance.problem() + " with n = " + instance.n());
                    });
        }

        @Override
        public void execute(Plan plan, BitSet pending, BiConsumer<ResultRow, String> save) throws InterruptedException {
            String machine = Machine.describe(plan, threads);
            new LocalExecution(plan, new Runner(plan, threads))
                    .execute(pending, jobs, row -> save.accept(row, machine));
        }
    }

    /** Through an executor plugin. */
    record Remote(RemoteExecution executor) implements Execution {
        @Override
        public void check(Plan plan, BitSet runs) {
            // The workers' heaps are not known here. A run that does not fit is an error row, tried again on resuming.
        }

        @Override
        public void execute(Plan plan, BitSet pending, BiConsumer<ResultRow, String> save) {
            executor.execute(plan, pending, save);
        }
    }
}

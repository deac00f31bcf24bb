package io.conjugate.core.internal.solver;

import io.conjugate.core.internal.checkpoint.Archive;
import java.util.List;

/** Looks at a run's {@link State} between steps. */
interface StoppingTest {
    Verdict check();

    /** Saves or restores what the test remembers. */
    default void exchange(Archive archive) {}

    /** The test whose answer is that of the first of these that has one. */
    static StoppingTest any(List<StoppingTest> tests) {
        return new StoppingTest() {
            @Override
            public Verdict check() {
                for (StoppingTest test : tests) {
                    Verdict verdict = test.check();
                    if (!(verdict instanceof Verdict.GoOn)) {
                        return verdict;
                    }
                }
                return Verdict.GO_ON;
            }

            @Override
            public void exchange(Archive archive) {
                tests.forEach(test -> test.exchange(archive));
            }
        };
    }
}

package io.conjugate.core.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Method;
import io.conjugate.api.Objective;
import io.conjugate.api.RestartRule;
import io.conjugate.api.Result;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class RefereeTest {
    /** For checks that need neither another plugin nor a solver. */
    private static final class EmptyLab implements Lab {
        @Override
        public <T> T get(Class<T> kind, String spec) {
            throw new BadInputException(spec);
        }

        @Override
        public List<String> ids(Class<?> kind) {
            return List.of();
        }

        @Override
        public Result solve(Method method, String lineSearch, int maxIterations, Objective objective, double[] start) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Optional<String> gradientFault(Objective objective, double[] x) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void aPluginThatNeverReturnsIsGivenUp() {
        RestartRule hanging = step -> {
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
            throw new IllegalStateException("interrupted");
        };
        assertThat(new Referee(new EmptyLab(), Duration.ofMillis(50)).review(hanging))
                .singleElement()
                .matches(finding -> finding.isFault() && finding.detail().contains("endless loop"));
    }
}

package io.conjugate.core;

import static io.conjugate.core.NoTolerance.*;
import static io.conjugate.core.Objectives.*;
import static org.assertj.core.api.Assertions.*;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Iteration;
import io.conjugate.api.Line;
import io.conjugate.api.LineSearch;
import io.conjugate.api.Method;
import io.conjugate.api.Objective;
import io.conjugate.api.Result;
import io.conjugate.api.Status;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CheckpointTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("run.ckpt");
    }

    private static double[] start(int n) {
        return vector(n, i -> (i % 2 == 0 ? -1.2 : 1) + Math.sin(i) / 10);
    }

    /** Breaks a run about thirty times, mostly in the middle of a step, and compares it with an unbroken one. */
    private void assertResumes(Minimizer minimizer, Objective objective, double[] start) {
        Result unbroken = minimizer.minimize(objective, start);
        MinimizerBuilder saved = minimizer.toBuilder().checkpoint(file());
        for (long budget = 7; budget < cost(unbroken) - 2; budget += cost(unbroken) / 30 + 1) {
            assertThat(saved.maxEvaluations(budget)
                            .build()
                            .minimize(objective, start)
                            .status())
                    .isEqualTo(Status.MAX_EVALUATIONS);
        }
        Minimizer resumed = minimizer.toBuilder().checkpoint(file()).build();

        DrivingTest.assertSame(resumed.minimize(objective, start), unbroken);
        DrivingTest.assertSame(resumed.minimize(objective, start), unbroken);
    }

    static Stream<Named<MinimizerBuilder>> settings() {
        return Stream.of(
                Named.of("auto", Minimizer.builder()),
                Named.of("digits", Minimizer.builder().digits(4)),
                Named.of("lbfgs", Minimizer.builder().method("lbfgs(memory=3)").tolerance(1e-5)),
                Named.of("bounds and L1", Minimizer.builder().bounds(-1, 0.8).l1(0.05)),
                Named.of(
                        "preconditioned",
                        Minimizer.builder().preconditioner((g, h) -> Arrays.setAll(h, i -> g[i] / (2 - i % 2)))),
                Named.of(
                        "three terms",
                        Minimizer.builder().method("ttprp").restart("dynamic").relativeTolerance(1e-6)),
                Named.of("a condition", Minimizer.builder().method("hz").stopCondition("norm(s) < 1e-5")),
                Named.of(
                        "a mean",
                        Minimizer.builder()
                                .method("prp+")
                                .lineSearch("nonmonotone")
                                .maxIterations(90)),
                Named.of(
                        "a wrapped search",
                        Minimizer.builder()
                                .method("prp+")
                                .lineSearch("accelerated(search=nonmonotone(memory=4))")
                                .maxIterations(90)));
    }

    @ParameterizedTest
    @MethodSource("settings")
    void aResumedRunGivesTheBitsOfAnUnbrokenOne(MinimizerBuilder builder) throws IOException {
        for (int n : new int[] {6, 1200}) {
            Files.deleteIfExists(file());
            assertResumes(builder.build(), new Recorded(ROSENBROCK), start(n));
        }
    }

    @Test
    void soDoesOneByDifferences() {
        assertResumes(Minimizer.standard(), CentralDifferences.of(x -> valueOf(ROSENBROCK, x)), start(4));
    }

    @Test
    void soDoesOneOnInterpolatedPoints() {
        assertResumes(
                Minimizer.standard(),
                Formulas.objective("sum(i=2..n, (x[i]-x[i-1])^2) + (x[1]-1)^2", 300),
                new double[300]);
    }

    @Test
    void soDoesOneThatIsExaminedManyTimes() {
        assertResumes(Minimizer.standard(), ROSENBROCK, numbers("1e6 1e6"));
    }

    @Test
    void whatWasDoneIsNotDoneAgainEvenAfterAnInterruptOrAThrow() {
        Minimizer minimizer = Minimizer.builder().checkpoint(file()).build();
        Result unbroken = Minimizer.standard().minimize(ROSENBROCK::valueAndGradient, start(2));
        int[] calls = {0};
        Objective failing = (x, g) -> {
            if (++calls[0] == 12) {
                Thread.currentThread().interrupt();
            } else if (calls[0] == 30) {
                throw new IllegalStateException();
            }
            return ROSENBROCK.valueAndGradient(x, g);
        };

        assertThat(minimizer.minimize(failing, start(2)).status()).isEqualTo(Status.CANCELLED);
        assertThat(Thread.interrupted()).isTrue();
        assertThatThrownBy(() -> minimizer.minimize(failing, start(2))).isInstanceOf(IllegalStateException.class);
        DrivingTest.assertSame(minimizer.minimize(failing, start(2)), unbroken);
        assertThat(calls[0] - unbroken.functionEvaluations())
                .as("twice: two to tell the problem, and what a broken step had spent")
                .isBetween(4L, 12L);
    }

    /** The files were written after 12 steps. Never write them again: every later release must open them. */
    @ParameterizedTest
    @CsvSource({"auto, 6", "auto, 1000", "lbfgs, 6", "hz, 6"})
    void formatOneOpens(String method, int n) throws IOException {
        try (InputStream stored = getClass().getResourceAsStream("/checkpoints/" + method + "-" + n + ".ckpt")) {
            Files.copy(stored, file());
        }
        List<Iteration> seen = new ArrayList<>();
        Result result = Minimizer.builder()
                .method(method)
                .checkpoint(file())
                .listener(seen::add)
                .build()
                .minimize(ROSENBROCK, rosenbrockStart(n));

        assertThat(seen.get(0).number()).isEqualTo(12);
        assertThat(seen.get(1).restarted()).isFalse();
        assertThat(result.x()).containsExactly(vector(n, i -> 1), within(1e-7));
    }

    private void assertRefused(MinimizerBuilder builder, Objective objective, double[] start, String reason)
            throws IOException {
        byte[] before = Files.readAllBytes(file());

        assertThatThrownBy(() -> builder.checkpoint(file()).build().minimize(objective, start))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("run.ckpt", reason);
        assertThat(file()).hasBinaryContent(before);
    }

    @Test
    void oneFromAnotherRunIsRefusedAndLeftAlone() throws IOException {
        Minimizer.builder().checkpoint(file()).maxIterations(5).build().minimize(ROSENBROCK, new double[4]);
        Objective sameAtTheStart = (x, g) -> ROSENBROCK.valueAndGradient(x, g) + x[0] * x[0] / 1e4;

        assertRefused(Minimizer.builder(), ROSENBROCK, new double[6], "4 variables");
        assertRefused(Minimizer.builder(), ROSENBROCK, start(4), "another start");
        assertRefused(Minimizer.builder(), affine(ROSENBROCK, 2, 0), new double[4], "another problem");
        assertRefused(Minimizer.builder(), sameAtTheStart, new double[4], "another problem");
        assertRefused(Minimizer.builder().bounds(-9, 9), ROSENBROCK, new double[4], "other bounds");
        assertRefused(Minimizer.builder().method("lbfgs"), ROSENBROCK, new double[4], "another method");

        Files.delete(file());
        Minimizer.builder()
                .method(Plugins.standard().get(Method.class, "lbfgs"))
                .checkpoint(file())
                .build()
                .minimize(ROSENBROCK, new double[4]);
        assertRefused(
                Minimizer.builder().method(Plugins.standard().get(Method.class, "lbfgs(memory=3)")),
                ROSENBROCK,
                new double[4],
                "another memory");
    }

    @Test
    void oneThatIsTornOrChangedAnywhereIsRefusedAndLeftAlone() throws IOException {
        Minimizer.builder().checkpoint(file()).maxIterations(5).build().minimize(ROSENBROCK, start(2));
        byte[] whole = Files.readAllBytes(file());
        for (int at = 0; at < whole.length; at += 13) {
            Files.write(file(), Arrays.copyOf(whole, at));
            assertRefused(Minimizer.builder(), ROSENBROCK, start(2), at == 0 ? "empty" : "cut short");
            byte[] changed = whole.clone();
            changed[at] ^= 0x40;
            Files.write(file(), changed);
            assertRefused(Minimizer.builder(), ROSENBROCK, start(2), at < 21 ? "not a checkpoint" : "damaged");
        }
        whole[24] = 2;
        Files.write(file(), whole);
        assertRefused(Minimizer.builder(), ROSENBROCK, start(2), "format 2");
    }

    @Test
    void aPluginWhoseStateCannotBeSavedIsRefusedBeforeAnyStep() {
        LineSearch wolfe = Plugins.standard().get(LineSearch.class, "wolfe");
        LineSearch forgetful = new LineSearch() {
            @Override
            public Outcome search(Line line, double firstStep) {
                throw new AssertionError();
            }

            @Override
            public LineSearch start() {
                return wolfe::search;
            }
        };

        assertThatThrownBy(() -> Minimizer.builder()
                        .lineSearch(forgetful)
                        .checkpoint(file())
                        .build()
                        .minimize(ROSENBROCK, start(2)))
                .hasMessageContaining("Resumable");
        assertThat(folder).isEmptyDirectory();
    }
}

package io.conjugate.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.conjugate.testkit.Cg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a run of {@code cg solve} ends, and how it is taken up again. */
class SolveEndingsTest {
    private static final String NORMAL =
            "--objective sum(i=1..9,(i-m)^2/(2*s^2)+log(s)) --start s=1,m=0 --standard-errors";

    @TempDir
    Path folder;

    private static Cg.Output solve(String line, Object... more) {
        return Cg.run(Stream.concat(Stream.of(("solve " + line).split(" +", 0)), Stream.of(more))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "booth, positive, false",
        "--objective (a*b-3)^2 --start 1, flat, false",
        "ext-rosenbrock -n 1000, unchecked, false",
        "ext-rosenbrock -n 1000 --digits 3, unchecked, false",
        "booth --tolerance 1e-6, unchecked, false",
        "leon --stop k==2, unchecked, true"
    })
    void jsonSaysWhatWasChecked(String line, String curvature, boolean byCaller) {
        assertThat(solve(line + " --json").expect(0).json())
                .containsEntry("curvature", curvature)
                .containsEntry("stopped_by_caller", byCaller)
                .containsKey("gradient");
    }

    @Test
    void standardErrorsAreInTheOrderOfThePoint() {
        List<?> errors = (List<?>) solve(NORMAL + " --json").expect(0).json().get("standard_errors");

        assertThat(errors.stream().mapToDouble(each -> (Double) each).toArray())
                .containsExactly(new double[] {Math.sqrt(60 / 9.0 / 18), Math.sqrt(60 / 9.0 / 9)}, within(1e-5));
        assertThat(solve(NORMAL).out()).containsPattern("\nm +[45][.0-9]*, standard error 0.8607");
    }

    @Test
    void standardErrorsAreRefusedWithTheReason() {
        Cg.Output flat = solve("--objective (a*b-3)^2 --start 1 --standard-errors --json")
                .expect(1);

        assertThat(flat.json()).doesNotContainKey("standard_errors");
        assertThat(flat.err()).contains("no standard errors", "flat");
        assertThat(solve(NORMAL + " --tolerance 1e-6").expect(2).err()).contains("--digits");
    }

    @Test
    void aResumedRunHasTheResultAndTheTraceOfAnUnbrokenOne() {
        Path whole = folder.resolve("whole.csv");
        Path pieces = folder.resolve("pieces.csv");
        Path file = folder.resolve("run.ckpt");
        String line = "ext-wood -n 8 --json --trace";
        Map<String, Object> unbroken = solve(line, whole).expect(0).json();

        assertThat(solve(line, pieces, "--checkpoint", file, "--max-evaluations", 21)
                        .expect(1)
                        .json()
                        .get("message"))
                .asString()
                .contains("checkpoint");
        Map<String, Object> resumed =
                solve(line, pieces, "--checkpoint", file).expect(0).json();

        resumed.put("seconds", unbroken.get("seconds"));
        resumed.put("kernels", unbroken.get("kernels"));
        assertThat(resumed).isEqualTo(unbroken);
        assertThat(pieces).hasSameTextualContentAs(whole);
    }

    @ParameterizedTest
    @CsvSource({
        "ext-powell -n 8, another problem",
        "ext-wood -n 4, 8 variables",
        "ext-wood -n 8 --start 2, another start",
        "ext-wood -n 8 --method auto(memory=2), another problem or method",
        "ext-wood -n 8 --lower -9, other bounds"
    })
    void theCheckpointOfAnotherRunIsRefusedAndNothingIsLost(String other, String reason) throws IOException {
        Path file = folder.resolve("run.ckpt");
        Path trace = Files.writeString(folder.resolve("trace.csv"), "old");
        solve("ext-wood -n 8 --max-iterations 3 --checkpoint", file).expect(1);
        byte[] saved = Files.readAllBytes(file);

        assertThat(solve(other, "--checkpoint", file, "--trace", trace)
                        .expect(2)
                        .err())
                .contains(reason)
                .hasLineCount(1);
        assertThat(file).hasBinaryContent(saved);
        assertThat(trace).hasContent("old");
    }

    @Test
    void aCheckpointIsNoOtherFileOfTheRun() {
        Path file = folder.resolve("both");

        assertThat(solve("booth --checkpoint", file, "--save", file).expect(2).err())
                .contains("would replace");
        assertThat(solve("booth --checkpoint", folder.resolve("no/such"))
                        .expect(2)
                        .err())
                .contains("folder does not exist");
    }
}

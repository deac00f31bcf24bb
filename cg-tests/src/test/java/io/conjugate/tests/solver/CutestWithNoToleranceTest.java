package io.conjugate.tests.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.conjugate.api.Problem;
import io.conjugate.api.Result;
import io.conjugate.core.Minimizer;
import io.conjugate.core.Plugins;
import io.conjugate.testkit.Cg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The unconstrained problems whose whole Hessian is measured, against runs to a tolerance. */
class CutestWithNoToleranceTest {
    private static final Path FOLDER = Cg.CHECKOUT.resolve("../shared/cutest");

    @Test
    void whatAToleranceSolvesConvergesUnlessItRunsOff() throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "CUTEst's files are not part of the project, and are not in " + FOLDER);
        Minimizer none = Minimizer.builder().maxEvaluations(40_000).build();
        Minimizer given = none.toBuilder().largestEntryTolerance(1e-6).build();
        List<String> lost = new ArrayList<>();
        List<String> flat = new ArrayList<>();
        DoubleSummaryStatistics logCosts = new DoubleSummaryStatistics();
        try (Plugins plugins = Plugins.load(List.of(FOLDER.resolve("sif")));
                CsvReader<NamedCsvRecord> index = CsvReader.builder().ofNamedCsvRecord(FOLDER.resolve("index.csv"))) {
            for (NamedCsvRecord row : index) {
                String name = row.getField("name");
                int n = Integer.parseInt(row.getField("n"));
                if (n > 100
                        || !row.getField("bounded").equals("0")
                        || !row.getField("fixed").equals("0")) {
                    continue;
                }
                Problem problem = plugins.get(Problem.class, row.getField("id"));
                Result rival = given.minimize(problem, problem.standardPoint(n).orElseThrow());
                Result result = none.minimize(problem, problem.standardPoint(n).orElseThrow());
                if (result.converged()) {
                    assertThat(result.value())
                            .as(name)
                            .isLessThanOrEqualTo(rival.value() + 1e-7 * Math.abs(rival.value()) + 1e-12);
                    flat.addAll(result.curvature() == Result.Curvature.FLAT ? List.of(name) : List.of());
                    if (rival.converged()) {
                        logCosts.accept(Math.log((double) result.functionEvaluations() / rival.functionEvaluations()));
                    }
                } else if (rival.converged()) {
                    lost.add(name);
                }
            }
        }

        assertThat(lost).as("each has a limit that a variable runs off to").isSubsetOf("LUKSAN22LS", "MGH09LS", "SSI");
        assertThat(Math.exp(logCosts.getAverage())).isLessThan(2.2);
        assertThat(flat).hasSizeBetween(1, 10);
    }
}

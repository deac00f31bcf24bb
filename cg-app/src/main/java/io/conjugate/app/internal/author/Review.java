package io.conjugate.app.internal.author;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Study;
import io.conjugate.app.internal.studyfile.StudyFile;
import io.conjugate.core.PluginCheck;
import io.conjugate.core.internal.bridge.Minimizers;
import io.conjugate.core.internal.check.Finding;
import io.conjugate.core.internal.plugin.Registry;
import io.conjugate.core.internal.plugin.Rejection;
import io.conjugate.core.internal.study.Plan;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Checks each part of a submission. */
public final class Review {
    private Review() {}

    /**
     * Returns whether no fault was found.
     *
     * @param report receives each section as soon as it is known, and then the verdict
     */
    public static boolean run(Submission submission, Consumer<String> report) {
        Set<String> faulty = new LinkedHashSet<>();
        for (Rejection rejection : submission.rejections()) {
            report.accept(rejection.path() + "\n" + Finding.fault("loads", rejection.reason()) + "\n");
            faulty.add(String.valueOf(rejection.path().getFileName()));
        }
        for (Submission.Item item : submission.items()) {
            PluginCheck check = PluginCheck.of(item.plugin(), Minimizers.plugins(submission.registry()));
            Optional<Finding> plan = check.passed() && item.plugin() instanceof Study study
                    ? Optional.of(plan(study, submission.registry()))
                    : Optional.empty();
            report.accept(item.kind().noun() + " " + item.name() + "\n" + Finding.ok("loads", "yes") + "\n" + check
                    + "\n" + plan.map(finding -> finding + "\n").orElse(""));
            if (!check.passed() || plan.filter(Finding::isFault).isPresent()) {
                faulty.add(item.name());
            }
        }
        report.accept(
                faulty.isEmpty()
                        ? "No faults. A note is for your information."
                        : "Faults in: " + String.join(", ", faulty));
        return faulty.isEmpty();
    }

    /** Only the command can read a study file, so {@link PluginCheck} leaves this out. */
    private static Finding plan(Study study, Registry registry) {
        try {
            Plan plan =
                    Plan.of(StudyFile.parse(study.definition(), StudyFile.NAME).study(), registry);
            return Finding.ok(
                    "plan",
                    plan.size() + " runs on " + plan.cases().size() + " instances; all that it names is installed");
        } catch (BadInputException e) {
            return Finding.fault("plan", String.valueOf(e.getMessage()));
        }
    }
}

package io.conjugate.app.internal.command;

import io.conjugate.app.internal.author.NewProject;
import io.conjugate.app.internal.author.Review;
import io.conjugate.app.internal.author.Submission;
import io.conjugate.app.internal.cli.ExitCode;
import io.conjugate.app.internal.cli.PluginOptions;
import io.conjugate.app.internal.cli.Terminal;
import java.nio.file.Path;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cg plugin new} and {@code cg plugin check}. */
@Command(
        name = "plugin",
        description = "Start a plugin project, or check a plugin.",
        subcommands = {PluginCommand.New.class, PluginCommand.Check.class},
        footer = {"  cg plugin new my-rule", "  cg plugin check my-rule/target/my-rule.jar"})
public final class PluginCommand {
    @Command(
            name = "new",
            description = "Write a Maven project with one β rule, its test, a study and a README.",
            footer = {"  cg plugin new my-rule", "  cg plugin new my-rule --dir ~/papers/code"})
    static final class New implements Callable<Integer> {
        @Parameters(paramLabel = "ID", description = "The rule's id, such as my-rule.")
        private String id = "";

        @Option(names = "--dir", paramLabel = "DIR", description = "The project's folder, new or empty. Default: ID.")
        private @Nullable Path folder;

        @Mixin
        private PluginOptions plugins = new PluginOptions();

        @Mixin
        private Terminal terminal = new Terminal();

        @Override
        public Integer call() {
            terminal.out().println(NewProject.create(id, folder, plugins.registry()));
            return ExitCode.DONE;
        }
    }

    @Command(
            name = "check",
            modelTransformer = LeadingMinus.class,
            description = {
                "Show what a referee would find: faults, descent, and whether a rule is new.",
                "The exit code is 1 only for a fault, such as shared state, a wrong gradient or a false claim."
            },
            footer = {
                "  cg plugin check target/my-rule.jar",
                "  cg plugin check 'mine=max(0, dot(g,y)/dot(d,y))'",
                "  cg plugin check hsmr"
            })
    static final class Check implements Callable<Integer> {
        @Parameters(
                paramLabel = "JAR_OR_METHOD",
                parameterConsumer = LeadingMinus.class,
                description = "A jar, folder or file of formulas; an installed plugin's id; or a formula.")
        private String target = "";

        @Mixin
        private PluginOptions plugins = new PluginOptions();

        @Mixin
        private Terminal terminal = new Terminal();

        @Override
        public Integer call() {
            Submission submission = Submission.of(target, plugins.locations());
            submission.otherRejections().forEach(rejection -> terminal.warn("rejected " + rejection));
            boolean passed = Review.run(submission, section -> {
                terminal.out().println(section);
                terminal.out().flush();
            });
            return passed ? ExitCode.DONE : ExitCode.FAILED;
        }
    }

    /** Lets a formula begin with a minus sign, as that of CD does. */
    static final class LeadingMinus implements IModelTransformer, IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> arguments, ArgSpec parameter, CommandSpec command) {
            parameter.setValue(arguments.pop());
        }

        @Override
        public CommandSpec transform(CommandSpec command) {
            command.parser().unmatchedOptionsArePositionalParams(true).posixClusteredShortOptionsAllowed(false);
            return command;
        }
    }
}

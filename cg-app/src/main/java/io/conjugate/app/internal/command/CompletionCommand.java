package io.conjugate.app.internal.command;

import io.conjugate.app.internal.cli.ExitCode;
import io.conjugate.app.internal.cli.Terminal;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code cg completion}. */
@Command(
        name = "completion",
        description = "Print a script that lets bash or zsh complete commands, options and bundled ids.",
        footer = {"  source <(cg completion)", "  cg completion > ~/.local/share/bash-completion/completions/cg"})
final class CompletionCommand implements Callable<Integer> {
    private enum Shell {
        BASH,
        ZSH
    }

    @Parameters(arity = "0..1", paramLabel = "bash|zsh", description = "Optional, since one script serves both.")
    @SuppressWarnings("UnusedVariable") // Other tools' users name their shell out of habit.
    private @Nullable Shell shell;

    @Mixin
    private Terminal terminal = new Terminal();

    @Override
    public Integer call() {
        // The candidates of an enum are its constants' names, which people type in lower case.
        String script = AutoComplete.bash("cg", Commands.build(""));
        terminal.out()
                .print(Pattern.compile("\"[A-Z]+\"")
                        .matcher(script)
                        .replaceAll(name -> name.group().toLowerCase(Locale.ROOT)));
        return ExitCode.DONE;
    }
}

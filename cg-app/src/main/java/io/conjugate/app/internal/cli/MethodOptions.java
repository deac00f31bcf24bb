package io.conjugate.app.internal.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that runs one method with one line search. */
public final class MethodOptions {
    @Option(
            names = "--method",
            paramLabel = "METHOD",
            order = 20,
            completionCandidates = Ids.Methods.class,
            description = "An id from 'cg list methods', id(parameter=value), or name=FORMULA (default: auto).")
    private String method = "auto";

    @Option(
            names = "--line-search",
            paramLabel = "SEARCH",
            order = 21,
            completionCandidates = Ids.LineSearches.class,
            description = "Such as exact or 'strong-wolfe(sigma=0.1)' (default: the method's own choice).")
    private @Nullable String lineSearch;

    /** The method, as typed. */
    public String method() {
        return method;
    }

    /** The line search, if one was named. */
    public Optional<String> lineSearch() {
        return Optional.ofNullable(lineSearch);
    }
}

package io.conjugate.app.internal.cli;

import io.conjugate.api.LineSearch;
import io.conjugate.api.Method;
import io.conjugate.core.plugin.Resolved;
import io.conjugate.core.registry.Registry;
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

    /** The line search, as typed. */
    public @Nullable String lineSearch() {
        return lineSearch;
    }

    /** Looks both up. */
    public Chosen resolve(Registry registry) {
        Resolved rule = registry.resolve(Method.class, method);
        String search = lineSearch != null ? lineSearch : ((Method) rule.instance()).preferredLineSearch();
        return new Chosen(rule, registry.resolve(LineSearch.class, search));
    }

    /** A method and its line search, with what is known of each. */
    public record Chosen(Resolved rule, Resolved search) {
        public Method method() {
            return (Method) rule.instance();
        }

        public LineSearch lineSearch() {
            return (LineSearch) search.instance();
        }
    }
}

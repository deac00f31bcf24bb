/** The library. Only {@code io.conjugate.core} is API; the other exports serve the modules of Conjugate. */
module io.conjugate.core {
    requires transitive io.conjugate.api;
    requires transitive io.conjugate.formula;
    requires com.google.guice;
    requires io.github.classgraph;
    // Guice needs Guava, but has no descriptor in which to say so.
    requires com.google.common;
    // For jars in jars.
    requires jdk.zipfs;

    exports io.conjugate.core;
    exports io.conjugate.core.check to
            io.conjugate.app;
    exports io.conjugate.core.file to
            io.conjugate.study;
    exports io.conjugate.core.kernel to
            io.conjugate.study;
    exports io.conjugate.core.plugin to
            io.conjugate.study,
            io.conjugate.app;
    exports io.conjugate.core.registry to
            io.conjugate.study,
            io.conjugate.app;

    uses io.conjugate.api.BetaRule;
    uses io.conjugate.api.DirectionRule;
    uses io.conjugate.api.FirstStep;
    uses io.conjugate.api.LineSearch;
    uses io.conjugate.api.MemoryRule;
    uses io.conjugate.api.Method;
    uses io.conjugate.api.Problem;
    uses io.conjugate.api.ProblemReader;
    uses io.conjugate.api.RestartRule;
    uses io.conjugate.api.Study;
    uses io.conjugate.api.StudyExecutor;
    uses io.conjugate.api.Suite;
}

package io.conjugate.tests.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.TypeDeclSnippet;

/** Runs files of Java statements and declarations in one JShell, and throws at the first that fails. */
final class JavaSnippets {
    private static final String IMPORTS = """
            import io.conjugate.api.*; import io.conjugate.core.*; import static io.conjugate.api.Vec.*;
            import jakarta.inject.*; import java.nio.file.*; import java.time.*; import java.util.*;
            """;

    private JavaSnippets() {}

    public static void main(String[] files) throws IOException {
        try (JShell shell = JShell.builder()
                .executionEngine("local")
                .compilerOptions("-proc:none")
                .build()) {
            run(shell, IMPORTS, "imports");
            for (String file : files) {
                run(
                        shell,
                        Files.readString(Path.of(file)).replaceAll("(?m)^package .*;", ""),
                        Path.of(file).getFileName().toString());
            }
        }
    }

    private static void run(JShell shell, String code, String place) {
        String rest = code;
        while (!rest.isBlank()) {
            SourceCodeAnalysis.CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
            if (next.completeness() == SourceCodeAnalysis.Completeness.EMPTY) {
                return;
            }
            if (!next.completeness().isComplete()) {
                throw new IllegalArgumentException(place + " is unfinished: " + rest);
            }
            SnippetEvent event = shell.eval(next.source()).get(0);
            if (event.status() != Snippet.Status.VALID || event.exception() != null) {
                List<String> messages = shell.diagnostics(event.snippet())
                        .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
                        .toList();
                throw new IllegalArgumentException(
                        place + " is " + event.status() + " " + messages + ": " + next.source(), event.exception());
            }
            if (event.snippet() instanceof TypeDeclSnippet type && type.source().contains("static void main(")) {
                run(shell, type.name() + ".main(new String[0]);", place);
            }
            rest = next.remaining();
        }
    }
}

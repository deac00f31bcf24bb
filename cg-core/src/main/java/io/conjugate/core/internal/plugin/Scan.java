package io.conjugate.core.internal.plugin;

import io.conjugate.api.Plugin;
import io.github.classgraph.ClassGraph;
import io.github.classgraph.ScanResult;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Asks ClassGraph which classes carry {@link Plugin}. Only names are taken: it would load classes in its own loader. */
final class Scan {
    private Scan() {}

    /** Those of the suspects that are annotated, in order of name, each with its jar or folder. */
    static Map<String, Path> annotated(Map<String, Path> suspects) {
        Map<String, Path> annotated = new TreeMap<>(suspects);
        if (suspects.isEmpty()) {
            return annotated;
        }
        try (ScanResult scan = new ClassGraph()
                .overrideClasspath(List.copyOf(new LinkedHashSet<>(suspects.values())))
                .acceptClasses(suspects.keySet().toArray(String[]::new))
                .disableNestedJarScanning()
                .disableModuleScanning()
                .ignoreClassVisibility()
                .enableAnnotationInfo()
                .scan(1)) {
            annotated
                    .keySet()
                    .retainAll(new HashSet<>(scan.getClassesWithAnnotation(Plugin.class.getName())
                            .directOnly()
                            .getNames()));
        }
        return annotated;
    }
}

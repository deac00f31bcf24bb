package io.conjugate.core.internal.plugin;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Finds the plugins on the class path in three rounds, each slower than the last.
 *
 * <ol>
 *   <li>Service files, and other people's classes wherever plugins are likely. These may claim a bundled id, so they
 *       cannot wait.
 *   <li>The bundled classes that no service file lists.
 *   <li>The large libraries that show no sign of Conjugate.
 * </ol>
 */
final class ClassPathSearch {
    private static final String OWN_PACKAGES = "io.conjugate.";

    private final ClassLoader loader = ClassPathSearch.class.getClassLoader();
    private final Index index;
    private final PluginClasses classes;
    private final List<Path> ownRoots = new ArrayList<>();
    private final List<Path> unlikelyRoots = new ArrayList<>();

    ClassPathSearch(Index index) {
        this.index = index;
        this.classes = new PluginClasses(loader, index);
    }

    /**
     * Runs the first round. Bundled plugins claim their ids before anyone else's do.
     *
     * @param othersFollow whether outside plugins will be added next
     */
    void searchQuickly(boolean othersFollow) {
        Map<String, Path> declared = Services.declaredTo(loader, index);
        Map<String, Path> suspects = new LinkedHashMap<>();
        for (Path root : ClassPath.roots(loader)) {
            Sieve.Survey survey = Sieve.survey(root);
            if (survey.holdsConjugate()) {
                ownRoots.add(root);
            }
            if (survey.likely()) {
                sift(root, name -> !isOwn(name) && !declared.containsKey(name), suspects);
            } else {
                unlikelyRoots.add(root);
            }
        }
        declared.putAll(Scan.annotated(suspects));
        add(declared, ClassPathSearch::isOwn);
        if (othersFollow || !declared.keySet().stream().allMatch(ClassPathSearch::isOwn)) {
            search(ownRoots, ClassPathSearch::isOwn);
        }
        add(declared, name -> !isOwn(name));
    }

    /** Runs the next round; false if none is left. */
    boolean searchFurther() {
        return search(ownRoots, ClassPathSearch::isOwn) || search(unlikelyRoots, name -> !isOwn(name));
    }

    private boolean search(List<Path> roots, Predicate<String> wanted) {
        if (roots.isEmpty()) {
            return false;
        }
        Map<String, Path> suspects = new LinkedHashMap<>();
        for (Path root : roots) {
            sift(root, name -> wanted.test(name) && !classes.has(name), suspects);
        }
        roots.clear();
        add(Scan.annotated(suspects), wanted);
        return true;
    }

    private void sift(Path root, Predicate<String> wanted, Map<String, Path> suspects) {
        try {
            for (String name : Sieve.suspects(root, wanted)) {
                suspects.putIfAbsent(name, root);
            }
        } catch (IOException e) {
            // A class path may hold files that are not jars, which the JVM passes over too.
            if (Locations.isJar(root)) {
                index.reject(root, Sieve.damage(e));
            }
        }
    }

    private void add(Map<String, Path> found, Predicate<String> wanted) {
        found.forEach((name, root) -> {
            if (wanted.test(name)) {
                classes.add(name, new Origin(root, isOwn(name) ? Origin.Source.BUNDLED : Origin.Source.CLASS_PATH));
            }
        });
    }

    private static boolean isOwn(String className) {
        return className.startsWith(OWN_PACKAGES);
    }
}

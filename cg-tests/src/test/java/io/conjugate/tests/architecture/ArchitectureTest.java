package io.conjugate.tests.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.conjugate.api.Plugin;
import io.conjugate.core.plugin.ClassPath;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/testkit/"))
            .importPackages("io.conjugate");

    private static final String API = "io.conjugate.api..";
    private static final String CORE = "io.conjugate.core..";
    private static final String APP = "io.conjugate.app..";
    private static final String[] FRAMEWORK = {
        API, "io.conjugate.formula..", CORE, "io.conjugate.study..", "io.conjugate.report..", APP
    };

    private static final DescribedPredicate<JavaClass> PLUGIN_MODULES =
            resideInAPackage("io.conjugate..").and(DescribedPredicate.not(resideInAnyPackage(FRAMEWORK)));

    private static final Pattern GLOBAL_SETTER =
            Pattern.compile("java\\.(lang\\.System\\.(set|clearProperty|getProperties)"
                    + "|lang\\.Runtime\\.addShutdownHook|security\\.Security\\.(set|add|insert|remove)|util\\.logging\\.LogManager"
                    + "|[\\w.]+\\.(setDefault|set\\w+Factory\\())");

    @Test
    void theSpiStandsAlone() {
        classes()
                .that()
                .resideInAPackage(API)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(API, "java..", "jakarta.inject", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void aPluginModuleSeesOnlyTheSpi() {
        classes()
                .that(PLUGIN_MODULES)
                .should()
                .onlyDependOnClassesThat(PLUGIN_MODULES.or(resideInAnyPackage(
                        API, "java..", "javax.imageio..", "jakarta.inject", "org.jspecify..", "org.objectweb.asm..")))
                .check(PRODUCT);
        slices().matching("io.conjugate.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(DescribedPredicate.alwaysTrue(), resideInAPackage(API))
                .ignoreDependency(resideInAnyPackage(FRAMEWORK), resideInAnyPackage(FRAMEWORK))
                .check(PRODUCT);
    }

    @Test
    void eachModuleUsesOnlyThoseAboveIt() {
        for (int i = 1; i < FRAMEWORK.length; i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(Arrays.copyOf(FRAMEWORK, i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(FRAMEWORK[i])
                    .check(PRODUCT);
        }
    }

    @Test
    void noModuleExportsItsInternals() {
        assertThat(modules())
                .hasSizeGreaterThan(FRAMEWORK.length)
                .flatMap(ModuleDescriptor::exports)
                .noneMatch(each -> each.source().contains(".internal"));
    }

    /** The descriptor of each module that has classes. */
    private static List<ModuleDescriptor> modules() {
        Path[] roots = PRODUCT.stream()
                .map(type -> ClassPath.rootOf(type.reflect()))
                .distinct()
                .toArray(Path[]::new);
        List<ModuleDescriptor> found = ModuleFinder.of(roots).findAll().stream()
                .map(ModuleReference::descriptor)
                .toList();
        assertThat(found).hasSameSizeAs(roots).noneMatch(ModuleDescriptor::isAutomatic);
        return found;
    }

    @Test
    void pluginsLiveInPluginModules() {
        classes()
                .that()
                .areAnnotatedWith(Plugin.class)
                .should()
                .resideOutsideOfPackages(FRAMEWORK)
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("io.conjugate.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void onlyMainTouchesTheProcess() {
        JavaClasses others = PRODUCT.that(DescribedPredicate.not(resideInAPackage("io.conjugate.app")));
        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(others.that(DescribedPredicate.not(resideInAPackage(APP))));
        noClasses()
                .should()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .accessField(System.class, "out")
                .check(others);
    }

    @Test
    void theLibrarySetsNothingForTheWholeJvm() {
        noClasses()
                .that()
                .resideOutsideOfPackages("io.conjugate.study..", "io.conjugate.report..", APP)
                .should()
                .callMethodWhere(DescribedPredicate.<JavaMethodCall>describe(
                        "changes the JVM for everyone",
                        call -> GLOBAL_SETTER
                                .matcher(call.getTarget().getFullName())
                                .lookingAt()))
                .check(PRODUCT);
    }

    @Test
    void theCoreOpensFilesOnlyForPluginsAndCheckpoints() {
        noClasses()
                .that()
                .resideInAPackage(CORE)
                .and()
                .resideOutsideOfPackages(
                        "..core.plugin", "..internal.discovery", "..core.file", "..internal.checkpoint")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.nio\\.file\\.Files|java\\.io\\.(File|RandomAccessFile).*|java\\.nio\\.channels\\..*")
                .check(PRODUCT);
    }

    @Test
    void pluginsUseNoMathThatVariesBetweenMachines() {
        noClasses()
                .that(PLUGIN_MODULES)
                .should()
                .callMethodWhere(DescribedPredicate.<JavaMethodCall>describe(
                        "is a Math function that is not exactly rounded",
                        call -> call.getTargetOwner().isEquivalentTo(Math.class)
                                && call.getName().matches("a?(sin|cos|tan)[h2]?|exp(m1)?|log(10|1p)?|pow|cbrt|hypot")))
                .check(PRODUCT);
    }

    @Test
    void nothingDependsOnTheDefaultLocale() {
        noClasses()
                .should()
                .callMethod(String.class, "toLowerCase")
                .orShould()
                .callMethod(String.class, "toUpperCase")
                .check(PRODUCT);
    }

    @Test
    void everyPackageIsDocumentedAndNullMarked() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .allSatisfy(each -> assertThat(each.isAnnotatedWith(NullMarked.class))
                        .as(each.getName())
                        .isTrue());
    }

    @Test
    void noPublicSignatureNamesAnInternalType() {
        Set<String> promised = modules().stream()
                .flatMap(module -> module.exports().stream())
                .filter(each -> !each.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
        List<String> signatures = new ArrayList<>();
        for (JavaClass type : PRODUCT) {
            if (promised.contains(type.getPackageName()) && type.getModifiers().contains(JavaModifier.PUBLIC)) {
                Stream.<Executable[]>of(
                                type.reflect().getMethods(), type.reflect().getConstructors())
                        .flatMap(Stream::of)
                        .forEach(member -> signatures.add(member.toGenericString()));
            }
        }
        Pattern ownPackage = Pattern.compile("io\\.conjugate(\\.[a-z][a-z0-9]*)+");
        assertThat(signatures)
                .isNotEmpty()
                .allSatisfy(signature -> assertThat(
                                ownPackage.matcher(signature).results().map(MatchResult::group))
                        .as(signature)
                        .isSubsetOf(promised));
    }
}

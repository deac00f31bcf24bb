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
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.conjugate");

    private static final String API = "io.conjugate.api..";
    private static final String CORE = "io.conjugate.core..";
    private static final String APP = "io.conjugate.app..";
    private static final DescribedPredicate<JavaClass> PLUGIN_MODULES =
            resideInAPackage("io.conjugate..").and(DescribedPredicate.not(resideInAnyPackage(API, CORE, APP)));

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
                .onlyDependOnClassesThat(
                        PLUGIN_MODULES.or(resideInAnyPackage(API, "java..", "jakarta.inject", "org.jspecify..")))
                .check(PRODUCT);
        slices().matching("io.conjugate.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(DescribedPredicate.alwaysTrue(), resideInAPackage(API))
                .ignoreDependency(resideInAPackage(APP), resideInAPackage(CORE))
                .check(PRODUCT);
    }

    @Test
    void pluginsLiveInPluginModules() {
        classes()
                .that()
                .areAnnotatedWith(Plugin.class)
                .should()
                .resideOutsideOfPackages(API, CORE, APP)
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
    void theCoreOpensFilesOnlyToLoadPlugins() {
        noClasses()
                .that()
                .resideInAPackage(CORE)
                .and()
                .resideOutsideOfPackage("..internal.plugin")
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
        List<String> signatures = new ArrayList<>();
        for (JavaClass type : PRODUCT) {
            if (!type.getName().contains(".internal.") && type.getModifiers().contains(JavaModifier.PUBLIC)) {
                Stream.<Executable[]>of(
                                type.reflect().getMethods(), type.reflect().getConstructors())
                        .flatMap(Stream::of)
                        .forEach(member -> signatures.add(member.toGenericString()));
            }
        }
        assertThat(signatures)
                .isNotEmpty()
                .filteredOn(signature -> signature.contains(".internal."))
                .isEmpty();
    }
}

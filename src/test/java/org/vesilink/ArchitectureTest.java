package org.vesilink;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vesilink.design.Optimiser;
import org.vesilink.design.OptimumCurves;
import org.vesilink.design.Sensitivity;
import org.vesilink.design.Sweep;
import org.vesilink.fitting.Fitter;
import org.vesilink.fitting.PredictedBer;
import org.vesilink.fitting.PredictedTrace;
import org.vesilink.fitting.Prediction;
import org.vesilink.parameter.Parameters;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Reception;
import org.vesilink.study.TimingStudy;
import org.vesilink.study.Transmission;
import org.vesilink.study.particles.Particles;
import org.vesilink.support.Internal;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.vesilink");
    private static final List<String> LAYERS = List.of(
            "support",
            "parameter",
            "format",
            "transmitter",
            "coding",
            "modulation",
            "channel",
            "detection",
            "scenario",
            "link",
            "batch",
            "study",
            "design",
            "fitting",
            "figure",
            "question",
            "io",
            "lesson");
    private static final List<String> FRONT_ENDS = List.of("api", "cli", "ui");

    private static String[] packages(Stream<String> names) {
        return names.map(name -> "org.vesilink." + name + "..").toArray(String[]::new);
    }

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        List<String> all = Stream.concat(LAYERS.stream(), FRONT_ENDS.stream()).toList();
        for (String name : all) {
            List<String> usable = LAYERS.contains(name) ? LAYERS.subList(0, LAYERS.indexOf(name)) : LAYERS;
            noClasses()
                    .that()
                    .resideInAPackage("org.vesilink." + name + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(
                            packages(all.stream().filter(other -> !other.equals(name) && !usable.contains(other))))
                    .check(CLASSES);
        }
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(all.stream()))
                .should()
                .resideOutsideOfPackage("org.vesilink")
                .check(CLASSES);
    }

    @Test
    void theFastPathsDoNotUseTheLink() {
        noClasses()
                .that()
                .resideInAPackage("org.vesilink.link.fast")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.vesilink.link")
                .check(CLASSES);
    }

    @Test
    void noTwoTopLevelClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .contains("Trace")
                .doesNotHaveDuplicates();
    }

    @Test
    void frontEndsAndFiguresRunNoStudy() {
        List<Class<?>> studies = List.of(
                Transmission.class,
                BerStudy.class,
                Reception.class,
                TimingStudy.class,
                Sweep.class,
                Sensitivity.class,
                Optimiser.class,
                Fitter.class,
                Prediction.class,
                PredictedTrace.class,
                PredictedBer.class,
                OptimumCurves.class,
                Particles.class);
        noClasses()
                .that()
                .resideInAnyPackage(packages(Stream.concat(Stream.of("figure"), FRONT_ENDS.stream())))
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "starts a study",
                        access -> studies.stream().anyMatch(access.getTargetOwner()::isEquivalentTo)
                                && access.getTarget()
                                        .resolveMember()
                                        .filter(member -> member instanceof JavaMethod
                                                && member.getModifiers().contains(JavaModifier.STATIC))
                                        .isPresent()))
                .check(CLASSES);
    }

    @Test
    void onlyTheScenarioDecidesWhetherItIsABatch() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(Stream.of("parameter", "scenario")))
                .should()
                .callMethod(Parameters.class, "hasSpread")
                .check(CLASSES);
    }

    @Test
    void theWindowsFeaturesFormNoCycles() {
        slices().matching("org.vesilink.ui.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.vesilink.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "io.fair_acc..")
                .check(CLASSES);
    }

    @Test
    void viewModelsKnowNoSceneGraph() {
        noClasses()
                .that()
                .haveSimpleNameEndingWith("ViewModel")
                .or()
                .resideInAPackage("..ui.session")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "javafx.application..")
                .check(CLASSES);
    }

    @Test
    void everyPackageButTheApiIsMarkedInternal() {
        assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct())
                .hasSizeGreaterThan(20)
                .allSatisfy(found -> assertThat(found.isAnnotatedWith(Internal.class))
                        .as(found.getName())
                        .isEqualTo(!found.getName().equals("org.vesilink.api")));
    }

    @Test
    void theApiShowsNoInternalType() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().equals("org.vesilink.api"))
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> Modifier.isPublic(method.reflect().getModifiers()))
                        .flatMap(method -> method.getAllInvolvedRawTypes().stream())
                        .map(JavaClass::getPackageName))
                .isNotEmpty()
                .allMatch(name -> name.startsWith("java.") || name.equals("org.vesilink.api"));
    }
}

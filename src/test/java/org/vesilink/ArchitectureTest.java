package org.vesilink;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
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

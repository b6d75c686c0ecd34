package org.schumannlab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.study.Study;

class LayersTest {
    private static final List<String> LAYERS = List.of(
            "math",
            "result",
            "profile",
            "cavity",
            "noise",
            "daynight",
            "globe",
            "magnetised",
            "recording",
            "fit",
            "study",
            "io",
            "figure",
            "ui",
            "cli");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.matches(
                    Pattern.compile(".*(Test|Driver|Benchmark|Reference|SampleFigures|Synthetic)[.$].*|.*/bench/.*")))
            .importPackages("org.schumannlab");

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "org.schumannlab." + layer + "..").toArray(String[]::new);
    }

    @Test
    void eachLayerUsesOnlyThoseBeforeIt() {
        noClasses()
                .that()
                .resideInAPackage("org.schumannlab")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(LAYERS))
                .check(SOURCE);
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(i, LAYERS.size())))
                    .check(SOURCE);
        }
    }

    @Test
    void theTopicsOfFilesAndCommandsFormNoCycle() {
        slices().matching("org.schumannlab.io.(*)..").should().beFreeOfCycles().check(SOURCE);
        slices().matching("org.schumannlab.cli.(*)..").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void everyClassBelongsToALayer() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.schumannlab")
                .should()
                .resideOutsideOfPackages(packages(LAYERS))
                .check(SOURCE);
    }

    @Test
    void onlyFiguresAndTheWindowKnowJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "org.schumannlab.figure.surface..", "org.schumannlab.figure.view..", "org.schumannlab.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "io.fair_acc..", "atlantafx..")
                .check(SOURCE);
    }

    @Test
    void nothingAsksWhichKindOfCavityAStudyHas() {
        noClasses().should().callMethod(Study.class, "isDayNight").check(SOURCE);
        noClasses()
                .that()
                .resideOutsideOfPackages("org.schumannlab.globe", "org.schumannlab.magnetised")
                .and()
                .doNotHaveSimpleName("CavityKinds")
                .should()
                .dependOnClassesThat()
                .implement(CavityKind.class)
                .check(SOURCE);
    }

    @Test
    void theWindowsStateDoesNotKnowItsCharts() {
        noClasses()
                .that()
                .resideInAPackage("org.schumannlab.ui.state")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.schumannlab.ui.chart")
                .check(SOURCE);
    }
}

package org.equidyn.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.Architectures;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.equidyn.core.release.Project;
import org.junit.jupiter.api.Test;

/** The directions in which modules and packages may depend on each other. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.equidyn");

    private static final String[] LIBRARIES = {"org.equidyn.core..", "org.equidyn.enumerate..", "org.equidyn.formats.."
    };

    @Test
    void modulesDependOneWay() {
        Architectures.layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("core")
                .definedBy("org.equidyn.core..")
                .layer("enumerate")
                .definedBy("org.equidyn.enumerate..")
                .layer("formats")
                .definedBy("org.equidyn.formats..")
                .layer("cli")
                .definedBy("org.equidyn.cli..")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("enumerate")
                .mayOnlyAccessLayers("core")
                .whereLayer("formats")
                .mayOnlyAccessLayers("core")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycle() {
        SlicesRuleDefinition.slices()
                .matching("org.equidyn.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    /** The commands run on the class path, where nothing else keeps them out of a module's hidden packages. */
    @Test
    void commandsUseOnlyTheLibrariesPublicPackages() throws IOException {
        // The commands also spell names, decode text files and tables, and digest diagrams.
        Set<String> allowed = new HashSet<>(Set.of(
                "org.equidyn.core.text",
                "org.equidyn.formats.io",
                "org.equidyn.formats.table",
                "org.equidyn.core.diagram"));
        allowed.addAll(Project.exportedPackages());
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("org.equidyn.cli..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(LIBRARIES)
                        .and(JavaClass.Predicates.resideOutsideOfPackages(allowed.toArray(String[]::new))))
                .check(CLASSES);
    }

    @Test
    void coreNeedsOnlyJava() {
        ArchRuleDefinition.classes()
                .that()
                .resideInAPackage("org.equidyn.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.equidyn.core..", "java..", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void librariesNeverPrintOrExit() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(LIBRARIES)
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould(GeneralCodingRules.USE_JAVA_UTIL_LOGGING)
                .orShould()
                .callMethod(System.class, "console")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .check(CLASSES);
    }

    @Test
    void onlyTheDrawingsKnowTheLayoutLibrary() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage("org.equidyn.cli.report.svg")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse..", "com.google.common..")
                .check(CLASSES);
    }
}

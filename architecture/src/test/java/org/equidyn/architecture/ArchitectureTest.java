package org.equidyn.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.Architectures;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The directions in which modules and packages may depend on each other. */
class ArchitectureTest {
    private static final Path ROOT = Path.of(System.getProperty("equidyn.root"));

    /** Each module, and those that it may use. */
    private static final Map<String, List<String>> USES = Map.ofEntries(
            uses("core"),
            uses("space", "core"),
            uses("checker", "core", "space"),
            uses("enumerate", "core", "space", "checker"),
            uses("infer", "core", "space", "checker", "enumerate"),
            uses("formats", "core"),
            uses("jobs", "core", "space", "enumerate", "formats"),
            uses("report", "core", "space", "enumerate", "infer", "formats", "jobs"),
            uses("cli", "core", "space", "enumerate", "infer", "formats", "jobs", "report"),
            uses("spark", "core", "space", "enumerate", "formats", "jobs", "report", "cli"),
            uses("bench", "core", "space", "enumerate", "formats"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importPaths(USES.keySet().stream().map(ArchitectureTest::compiled).toList());

    private static final Map<String, String> MODULES = new HashMap<>();

    private static Map.Entry<String, List<String>> uses(String module, String... others) {
        return Map.entry(module, List.of(others));
    }

    private static Path compiled(String module) {
        return ROOT.resolve(module + "/target/classes");
    }

    /** Two released packages of enumerate lie in space, so a class's name does not tell its module. */
    private static String moduleOf(JavaClass type) {
        return type.getSource()
                .map(source -> MODULES.computeIfAbsent(
                        source.getUri().toString(), uri -> uri.replaceFirst("^.*/(\\w+)/target/classes/.*", "$1")))
                .orElse("");
    }

    private static String[] packagesOf(String... modules) {
        return Stream.of(modules).map(module -> "org.equidyn." + module + "..").toArray(String[]::new);
    }

    @Test
    void everyModuleOfTheBuildIsChecked() throws IOException {
        assertThat(Pattern.compile("<module>(?!architecture)(\\w+)<")
                        .matcher(Files.readString(ROOT.resolve("pom.xml")))
                        .results()
                        .map(module -> module.group(1)))
                .containsExactlyInAnyOrderElementsOf(USES.keySet());
    }

    @Test
    void modulesDependOneWay() {
        Architectures.LayeredArchitecture layers = Architectures.layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture();
        for (String module : USES.keySet()) {
            layers = layers.layer(module)
                    .definedBy(describe("in " + module, type -> moduleOf(type).equals(module)));
        }
        for (Map.Entry<String, List<String>> module : USES.entrySet()) {
            layers = module.getValue().isEmpty()
                    ? layers.whereLayer(module.getKey()).mayNotAccessAnyLayer()
                    : layers.whereLayer(module.getKey())
                            .mayOnlyAccessLayers(module.getValue().toArray(String[]::new));
        }
        layers.check(CLASSES);
    }

    /** The second pattern takes a package together with those below it, such as all of counting. */
    @ParameterizedTest
    @ValueSource(strings = {"org.equidyn.(**)", "org.equidyn.enumerate.internal.(*).."})
    void packagesHaveNoCycle(String pattern) {
        slices().matching(pattern).should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void resultsAndSettingsKnowNothingInternal() {
        noClasses()
                .that()
                .resideInAnyPackage("org.equidyn.enumerate.count", "org.equidyn.enumerate.run")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..internal..", "org.equidyn.space..", "org.equidyn.checker..")
                .check(CLASSES);
    }

    /** These have no descriptor, so the compiler does not keep them out. Benchmarks may reach inside. */
    @ParameterizedTest
    @ValueSource(strings = {"report", "cli", "spark"})
    void onlyExportedPackagesAreUsed(String user) {
        String[] described = {"core", "space", "checker", "enumerate", "infer", "formats", "jobs"};
        String[] exported =
                ModuleFinder.of(Stream.of(described)
                                .map(ArchitectureTest::compiled)
                                .toArray(Path[]::new))
                        .findAll()
                        .stream()
                        .flatMap(module -> module.descriptor().exports().stream())
                        .filter(export ->
                                !export.isQualified() || export.targets().contains("org.equidyn." + user))
                        .map(ModuleDescriptor.Exports::source)
                        .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAnyPackage(packagesOf(user))
                .should()
                .dependOnClassesThat(resideInAnyPackage(packagesOf(described)).and(resideOutsideOfPackages(exported)))
                .check(CLASSES);
    }

    @Test
    void sparkJobsNeedNoCommand() {
        noClasses()
                .that()
                .haveSimpleName("SparkJobs")
                .should()
                .transitivelyDependOnClassesThat(
                        resideInAnyPackage(packagesOf("cli", "report")).or(resideInAPackage("picocli..")))
                .check(CLASSES);
    }

    @Test
    void coreNeedsOnlyJava() {
        classes()
                .that()
                .resideInAnyPackage(packagesOf("core"))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.equidyn.core..", "java..", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void librariesNeverPrintOrExit() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        packagesOf("core", "space", "checker", "enumerate", "infer", "formats", "jobs", "report"))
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
        noClasses()
                .that()
                .resideOutsideOfPackage("org.equidyn.report.svg")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse..", "com.google.common..")
                .check(CLASSES);
    }

    @Test
    void onlyTheSolverKnowsTheSatLibrary() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.equidyn.infer.sat")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.logicng..")
                .check(CLASSES);
    }

    @Test
    void noTwoTopLevelTypesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @Test
    void everyPackageSaysWhatBelongsInIt() {
        assertThat(CLASSES.stream()
                        .map(type -> moduleOf(type) + "/src/main/java/"
                                + type.getPackageName().replace('.', '/'))
                        .distinct())
                .isNotEmpty()
                .allSatisfy(folder -> assertThat(ROOT.resolve(folder + "/package-info.java"))
                        .content()
                        .containsPattern("^/\\*\\*[\\s*]+\\p{L}[^.]{10,}\\."));
    }
}

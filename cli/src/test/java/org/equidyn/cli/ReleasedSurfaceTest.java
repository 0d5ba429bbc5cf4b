package org.equidyn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.equidyn.core.release.Project;
import org.equidyn.core.release.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program that was written against a release keeps working: nothing on the stored lists goes or changes. */
class ReleasedSurfaceTest {
    @Test
    void exportedTypesAndMembersStay() throws IOException {
        Set<String> exported = Project.exportedPackages();
        List<String> today = new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .withImportOption(location -> !location.contains("-tests.jar"))
                        .importPackages("org.equidyn")
                        .stream()
                        .filter(type -> exported.contains(type.getPackageName()))
                        .flatMap(type -> Surface.of(type.reflect()).stream())
                        .toList();

        Surface.assertKept(getClass(), "api.txt", today);
    }

    @Test
    void commandsAndFlagsStay() throws IOException {
        Surface.assertKept(
                getClass(),
                "flags.txt",
                Surface.ofCommands(
                        command -> (command.isEmpty() ? Run.of("--help") : Run.of(command, "--help")).out()));
    }

    /** Each line of commands.txt is a name and arguments, with tabs between. Together they use every word and field. */
    @Test
    void commandLinesKeepTheirStatusAndTheirJsonFields(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("empty.regnet"),
                "component a\na -> a\na -| b\ncomponent b\nb := 0..1\nrequire b[a=0] = 0\n");
        Files.writeString(folder.resolve("broken.regnet"), "component\n");
        List<String> today = new ArrayList<>();
        for (String line : Surface.released(getClass(), "commands.txt")) {
            List<String> words = List.of(line.split("\t"));
            Run run = Run.of(words.stream()
                    .skip(1)
                    .map(word -> word.replace("ROOT", Project.ROOT.toString()).replace("TEMP", folder.toString()))
                    .toArray());
            Files.writeString(folder.resolve(words.get(0) + ".out"), run.out());
            today.add(words.get(0) + " ends with " + run.status());
            if (run.out().startsWith("{")) {
                addFields(words.get(0) + " ", run.json(), today);
            }
        }

        Surface.assertKept(getClass(), "json.txt", today);
    }

    private static void addFields(String path, JsonNode node, List<String> facts) {
        facts.add(path + ": " + node.getNodeType().name().toLowerCase(Locale.ROOT));
        if (node.isArray()) {
            node.forEach(element -> addFields(path + "[]", element, facts));
        }
        node.properties().forEach(field -> addFields(path + "." + field.getKey(), field.getValue(), facts));
    }

    @Test
    void aMissingFactIsNoticed() throws IOException {
        List<String> flags = Surface.released(getClass(), "flags.txt");
        List<String> fewer =
                flags.stream().filter(flag -> !flag.equals("scan --first")).toList();

        assertThat(Surface.missing(flags, fewer)).containsExactly("scan --first");
    }
}

package org.equidyn.formats.ginml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.equidyn.formats.xml.XmlFixtures.read;
import static org.equidyn.formats.xml.XmlFixtures.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.equidyn.enumerate.scan.Perturbation;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredMutantsTest {
    private static final String MODEL = """
            <gxl><graph class="regulatory" nodeorder="A B-2">
              <node id="A" name="first gene" maxvalue="3"/><node id="B-2" name="A" maxvalue="1"/>
            </graph></gxl>""";

    private static final String MUTANTS = """
            <mutant name=" low "><change target="A" min="0" max="1" condition=""/><annotation/></mutant>
            <mutant name="both"><change target="B-2" min="1" max="1"/><change target="A" min="2" max="9"/></mutant>
            <mutant><change target="A" min="0" max="2"/><change target="A" min="2" max="3"/></mutant>
            <mutant name="low"><change target="A" min="0" max="0"/></mutant>
            """;

    private static NetworkFile archive(String model, String entry, String mutants) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : List.of(entry(model, MODEL), entry(entry, mutants))) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return read(bytes.toByteArray(), Format.ZGINML);
    }

    private static NetworkFile with(String mutants) throws IOException {
        return archive(
                Archive.MODEL_ENTRY,
                Archive.MUTANT_ENTRY,
                "<perturbationConfig><listOfPerturbations>" + mutants
                        + "</listOfPerturbations><listOfUsers><user key='k' value='low'/></listOfUsers></perturbationConfig>");
    }

    @Test
    void bothLayoutsGiveHoldsInTheirOrder() throws IOException {
        NetworkFile old = archive("ginml", "mutant", "<mutantList>" + MUTANTS + "</mutantList>");
        for (NetworkFile file : List.of(with(MUTANTS), old, read(write(old, Format.ZGINML), Format.ZGINML))) {
            assertThat(file.perturbations())
                    .containsExactly(
                            entry("low", "A=0..1"),
                            entry("both", "\"B-2\"=1, A=2..3"),
                            entry("A=2", "A=2"),
                            entry("low (2)", "A=0"));
            assertThat(file.perturbationWarnings()).isEmpty();
        }
    }

    @Test
    void theHoldsFollowTheNames() throws IOException {
        NetworkFile file = with(MUTANTS).byNames();
        assertThat(file.perturbations()).containsEntry("both", "A=1, \"first gene\"=2..3");
        assertThat(file.byNames().perturbations()).isEqualTo(file.perturbations());
        file.perturbations()
                .values()
                .forEach(text -> assertThat(
                                Perturbation.parse(text, file.network().graph()))
                        .hasToString(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <change target='A' min='0' max='0'/><regulatorChange regulator='A' target='B-2' value='0'/> | from A to B-2
        <change target='A' min='1' max='1' condition='B-2'/> | under a condition
        <change target='C' min='0' max='0'/> | C
        <change target='A' min='4' max='4'/> | the levels are 0..3
        <change target='A' min='2' max='1'/> | in 2..1
        <change target='A' min='x' max='1'/> | min
        <change target='A' min='0'/> | max
        <change target='A' min='0' max='0'/><change target='A' min='1' max='1'/> | exclude each other
        <other/> | <other>
        <annotation/> | changes nothing
        """)
    void whatIsNoHoldIsLeftOutWhole(String changes, String reason) throws IOException {
        NetworkFile file = with("<mutant name='odd'>" + changes + "</mutant>" + MUTANTS);
        assertThat(file.perturbations()).isEqualTo(with(MUTANTS).perturbations());
        assertThat(file.perturbationWarnings())
                .singleElement()
                .asString()
                .startsWith("the stored mutant 'odd' is left out: ")
                .contains(reason);
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void aDamagedEntryLeavesTheModelReadable() throws IOException {
        for (String entry : List.of("", "\0\1", "<mutantList><mutant", "<other/>")) {
            NetworkFile file = archive(Archive.MODEL_ENTRY, Archive.MUTANT_ENTRY, entry);
            assertThat(file.warnings()).isEmpty();
            assertThat(file.perturbations()).isEmpty();
            assertThat(file.perturbationWarnings()).singleElement().asString().contains(Archive.MUTANT_ENTRY);
        }
    }

    @Test
    void otherFilesHaveNone() {
        for (NetworkFile file : List.of(read(MODEL, Format.GINML), read("component A", Format.REGNET))) {
            assertThat(file.perturbations()).isEmpty();
            assertThat(file.perturbationWarnings()).isEmpty();
        }
    }
}

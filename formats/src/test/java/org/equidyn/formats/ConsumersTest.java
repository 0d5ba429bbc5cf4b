package org.equidyn.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.equidyn.core.Network;
import org.equidyn.core.names.Names;
import org.equidyn.formats.xml.XmlFixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What we write keeps to what GINsim, AEON, BoolNet and bioLQM accept. */
class ConsumersTest {
    private record Written(String text, List<String> warnings) {}

    private static Written write(String regnet, Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> warnings = Texts.read(Format.REGNET, regnet).write(format, out);
        return new Written(out.toString(UTF_8), warnings);
    }

    @ParameterizedTest
    @EnumSource(names = {"GINML", "SBML", "BNET", "AEON"})
    void oddNamesBecomeDistinctIdsAndComeBack(Format format) throws IOException {
        List<String> names = Stream.of("IL-4", "IL-4-R", "IL_4", "IL+4", "TGFα", "TGFβ", "1", "true", "all", "a b:%#`")
                .map(Names::quote)
                .toList();
        String regnet = names.stream()
                        .map(name -> "input " + name + "~" + name + " -?? T~")
                        .collect(Collectors.joining())
                + "component T~T := 1 if " + String.join(" & !", names).replace("!true", "!\"true\"") + "~T := 0";
        Written written = write(regnet, format);
        assertThat(written.warnings()).anyMatch(warning -> warning.contains("IL-4 as IL_4_2"));
        assertThat(written.text().replaceAll("#!.*|(name|component)=\"[^\"]*\"", ""))
                .doesNotContain("IL-", "IL+", "α", "β", "a b");
        Network original = Texts.read(Format.REGNET, regnet).network();
        Network back = NetworkFile.parse(written.text(), format).network();
        assertThat(back.graph().components())
                .containsExactlyInAnyOrderElementsOf(original.graph().components());
        assertThat(back.toModel().difference(original.toModel())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"input A~input B~component T~A ->? T~B -|? T", "input A~component T~A -?? T~T := 1"})
    void aeonIsToldOfEdgesThatNeedNoEffect(String regnet) throws IOException {
        Written written = write(regnet, Format.SBML);
        assertThat(written.text().lines().filter(line -> line.contains("<qual:input ")))
                .isNotEmpty()
                .allMatch(line -> line.contains("essential=\"false\""));
        assertThat(written.warnings()).anyMatch(warning -> warning.contains("not valid SBML"));
    }

    @Test
    void aStrictEdgeNeedsNoInvalidAttribute() throws IOException {
        Written written = write("component A~A -| A~A := 1 if !A~A := 0", Format.SBML);
        assertThat(written.text()).doesNotContain("essential");
        assertThat(written.warnings()).isEmpty();
        assertThat(write("component A~A -| A", Format.SBML).warnings())
                .singleElement()
                .asString()
                .contains("not valid SBML");
    }

    @Test
    void aLabelThatTheRuleContradictsIsWidened() throws IOException {
        String regnet = "input A~component T~A -> T~T := 1 if !A~T := 0";
        assertThat(write(regnet, Format.AEON).text()).contains("A -? T");
        assertThat(write(regnet, Format.SBML).text()).doesNotContain("sign=\"positive\"");
        for (Format format : List.of(Format.AEON, Format.SBML)) {
            assertThat(write(regnet, format).warnings())
                    .singleElement()
                    .asString()
                    .contains("widened");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GINML", "ZGINML", "SBML"})
    void levelsAboveNineGetAWarning(Format format) throws IOException {
        assertThat(write("component A 10~A := 10", format).warnings())
                .singleElement()
                .asString()
                .contains("levels above 9");
        assertThat(write("component A 9~A := 9", format).warnings()).isEmpty();
    }

    @Test
    void theLastValueOfALevelHoldsAsInGinsim() {
        NetworkFile file = Texts.read(Format.GINML, """
<gxl><graph class="regulatory" id="g" nodeorder="A B T">
<node id="A" maxvalue="1" input="true"/><node id="B" maxvalue="1" input="true"/>
<node id="T" maxvalue="1"><value val="1"><exp str="A"/></value><value val="1"><exp str="B"/></value></node>
<edge id="A:T" from="A" to="T" minvalue="1"/><edge id="B:T" from="B" to="T" minvalue="1"/></graph></gxl>""");
        assertThat(Texts.table(file.network(), "T")).isEqualTo("0 1 0 1");
        assertThat(file.warnings()).hasSize(1);
    }

    @Test
    void anOldArchiveGetsItsMutantsWhereGinsimLooks() throws IOException {
        ByteArrayOutputStream old = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(old)) {
            zip.putNextEntry(new ZipEntry("ginml"));
            zip.write(write("input A", Format.GINML).text().getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("mutant"));
        }
        List<String> entries = new ArrayList<>();
        byte[] written = XmlFixtures.write(Texts.read("m.zginml", old.toByteArray()), Format.ZGINML);
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(written))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.add(entry.getName());
            }
        }
        assertThat(entries).containsExactly("GINsim-data/regulatoryGraph.ginml", "GINsim-data/mutant");
    }
}

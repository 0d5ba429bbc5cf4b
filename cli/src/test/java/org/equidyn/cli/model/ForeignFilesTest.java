package org.equidyn.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.equidyn.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other tools' files, through the commands. */
class ForeignFilesTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static String counts(JsonNode result) {
        return result.get("parametrizations").asText() + " "
                + result.get("classes").asText();
    }

    private static Path published(String name) {
        String models = System.getenv("EQUIDYN_MODELS");
        assumeTrue(models != null, "EQUIDYN_MODELS names no folder");
        return Path.of(models, "other", name);
    }

    /** Two species, S_1 and S_2, that copy each other. */
    private Path opaque() throws IOException {
        String sbml = Run.fed("S_1, S_2\nS_2, S_1", "convert", "-", "--to", "sbml")
                .ok()
                .out();
        return write(
                "m.sbml",
                sbml.replace("qual:id=\"S_1\"", "qual:id='S_1' qual:name='Ash'")
                        .replace("qual:id=\"S_2\"", "qual:id='S_2' qual:name='Birch'"));
    }

    @Test
    void namesReplaceIdsAndAFailureHintsAtThem() throws IOException {
        Path named = write("m.bnet", "Ash, Birch\nBirch, Ash");
        Run byIds = Run.of("equiv", opaque(), named);
        assertThat(byIds.status()).isOne();
        assertThat(byIds.err()).contains("--names name");
        Run.of("equiv", opaque(), named, "--names", "name").ok();
        Run.of("count", opaque(), "--free", "Ash").refused(2, "unknown component Ash", "--names name");
        assertThat(Run.of("count", opaque(), "--free", "Oak").err()).doesNotContain("--names");
        assertThat(counts(Run.of("count", opaque(), "--free", "Ash", "--names", "name", "--json")
                        .ok()
                        .json()))
                .isEqualTo("4 4");
    }

    @Test
    void anUnknownFunctionLeavesItsTargetOpen() throws IOException {
        String sbml = Files.readString(opaque())
                .replaceFirst("<apply><eq/>.*</apply>", "<apply><csymbol>k</csymbol>$0</apply>");
        assertThat(counts(Run.fed(sbml, "count", "-", "--json").ok().json())).isEqualTo("4 4");
    }

    @Test
    void aFileCountsTheSameThroughAPipe() throws IOException {
        String edges = "Ash\t->\tBirch\nBirch\t-|\tAsh\n";
        Run piped = Run.fed(edges, "count", "-", "--json").ok();
        assertThat(piped.err()).contains("note: standard input: going by its content, read as sif");
        assertThat(counts(piped.json()))
                .isEqualTo(
                        counts(Run.of("count", write("m.sif", edges), "--json").json()))
                .isEqualTo("9 9");
    }

    @Test
    void aScanChecksTheFilesCtlUnlessItIsGivenOtherProperties() throws IOException {
        String network = "VAR x = 0 1;\nREG m [x>=1] => x;\nCTL\n";
        Path file = write("m.smb", network + "AF(x=1)");
        assertThat(counts(Run.of("scan", file, "--json").ok().json().get("passing")))
                .isEqualTo("1 1");
        Run other = Run.of("scan", file, "--stable-states", "1", "--json").ok();
        assertThat(counts(other.json().get("passing"))).isEqualTo("2 2");
        assertThat(other.err()).contains("own CTL is not checked");
        assertThat(counts(Run.of("scan", file, "--stable-states", "1", "--properties", file, "--json")
                        .ok()
                        .json()
                        .get("passing")))
                .isEqualTo("1 1");
        Run.of("scan", write("bad.smb", network + "AF(y=1)"))
                .refused(2, "bad.smb:4: in the CTL block", "unknown component y");
    }

    @Test
    void publishedSpacesHaveTheirPublishedCounts() {
        JsonNode dengue =
                Run.of("scan", published("smbionet/DENGUEE"), "--json").ok().json();
        assertThat(counts(dengue) + ", " + counts(dengue.get("passing"))).isEqualTo("1440 1440, 65 65");
        assertThat(counts(Run.of("count", published("smbionet/mucusOperonV1.smb"), "--json")
                        .ok()
                        .json()))
                .isEqualTo("60 42");
        assertThat(Run.of("count", published("tremppi/editor.json"), "--json")
                        .ok()
                        .json()
                        .get("parametrizations")
                        .asText())
                .isEqualTo("26");
        Run.of("equiv", published("rules/229.rules"), published("rules/229.bnet"))
                .ok();
    }
}

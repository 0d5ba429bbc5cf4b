package org.equidyn.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.formats.io.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The same file as editors, Windows and people save it. */
class SavedFormsTest {
    private static final String MARK = Character.toString(0xFEFF);
    private static final Map<Format, String> SAMPLES = Map.of(
            Format.REGNET,
            "# é\ncomponent Ä\ncomponent B 2\nÄ -> B\nB := 2 if Ä\n",
            Format.BNET,
            "targets, factors\nÄ, !B\nB, Ä & B\n",
            Format.AEON,
            "Ä -> B\nB -|? Ä\n$B: Ä\n",
            Format.MNET,
            "Ä:2 <- B\nB <- !Ä:2\n",
            Format.SIF,
            "Ä 1 B\nB -1 Ä\n",
            Format.RULES,
            "Ä = NOT B\nB = Ä and B\n",
            Format.BOOLSIM,
            "Ä&^B -> B\nB -| Ä\n",
            Format.SMBIONET,
            "VAR\nÄ = 0 2;\nREG\nm [Ä >= 1] => Ä;\n",
            Format.MABOSS,
            "Node Ä {\nlogic = !Ä;\n}\n",
            Format.JSON,
            "{\"components\": [\n{\"name\": \"Ä\", \"parameters\": [1]}]}\n");

    private static String meaning(NetworkFile file) {
        return file.format() + file.toText(Format.JSON);
    }

    @ParameterizedTest
    @EnumSource(names = {"REGNET", "BNET", "AEON", "MNET", "SIF", "JSON", "RULES", "BOOLSIM", "SMBIONET", "MABOSS"})
    void everyEncodingAndLineEndingReadsAlike(Format format) {
        String text = SAMPLES.get(format);
        String expected = meaning(NetworkFile.parse(text, format));
        List<String> spellings = List.of(
                text,
                text.strip(),
                text.replace("\n", "\r\n"),
                text.replace("\n", "\r"),
                "\n" + text.replace("\n", " \t\n\n"),
                text.replace(" ", "\t"),
                text + (char) 0x1A);
        for (String spelling : spellings) {
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
                NetworkFile file = Texts.read("m." + format, spelling.getBytes(Charset.forName(charset)));
                assertThat(meaning(file)).isEqualTo(expected);
                assertThat(file.warnings()).hasSize(charset.startsWith("UTF") ? 0 : 1);
            }
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
                assertThat(meaning(Texts.read("m." + format, (MARK + spelling).getBytes(Charset.forName(charset)))))
                        .isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"REGNET", "BNET", "AEON", "MNET", "SIF", "JSON", "RULES", "BOOLSIM", "SMBIONET", "MABOSS"})
    void theContentOverridesAWrongExtension(Format format) {
        byte[] bytes = SAMPLES.get(format).getBytes(StandardCharsets.UTF_8);
        for (Format named : Format.values()) {
            NetworkFile file = Texts.read("M." + named.name(), bytes);
            assertThat(file.format()).isEqualTo(format);
            assertThat(file.warnings()).hasSize(named == format ? 0 : 1);
        }
        assertThat(Texts.read("-", bytes).format()).isEqualTo(format);
        assertThat(Texts.read("m.txt", bytes).format()).isEqualTo(format);
    }

    @Test
    void aBrokenFileIsJudgedByItsExtension() {
        byte[] edges = "A -> B\n".getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> Texts.read("m.regnet", edges)).hasMessage("m.regnet:1: unknown component A");
        assertThat(Texts.read("-", edges).format()).isEqualTo(Format.AEON);
    }

    @Test
    void aColonInANameDoesNotMakeAFileMnet() {
        assertThat(Texts.read("m.sif", "GO:12 pp GO:7\n".getBytes(StandardCharsets.UTF_8))
                        .format())
                .isEqualTo(Format.SIF);
    }

    @Test
    void aStrayByteInACommentLeavesTheNamesAlone() {
        byte[] bytes = "input λ\n# ?\n".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 2] = (byte) 0xE9;
        NetworkFile file = Texts.read("m", bytes);
        assertThat(file.network().graph().has("λ")).isTrue();
        assertThat(file.warnings()).singleElement().asString().startsWith("m:2: this is not UTF-8");
    }

    @Test
    void jsonMayHaveWholeNumbersWithAPointButNoComment() {
        String json = "{\"components\": [{\"name\": \"T\", \"max\": 2.0, \"parameters\": [\n2.0, 1\n]}], \"edges\": ["
                + "{\"source\": \"T\", \"target\": \"T\", \"effects\": [\"Negative\"]}]}";
        assertThat(Texts.table(Format.JSON, json, "T")).isEqualTo("2 1");
        assertThatThrownBy(() -> Texts.read("m.json", ("// note\n" + json).getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("broken JSON");
    }

    @Test
    void anArchiveThatLostItsStartIsABrokenZip() {
        assertThatThrownBy(() -> Texts.read("m.zginml", new byte[] {8, 0, 0, 7}))
                .hasMessageStartingWith("m.zginml: broken zip");
    }

    @Test
    void aGivenEncodingIsUsedAndChecked() {
        Charset cyrillic = Charset.forName("KOI8-R");
        byte[] bytes = "\ninput ген\n".getBytes(cyrillic);
        assertThat(NetworkFile.read(new ByteArrayInputStream(bytes), "m", null, cyrillic)
                        .network()
                        .graph()
                        .has("ген"))
                .isTrue();
        assertThatThrownBy(() -> NetworkFile.read(new ByteArrayInputStream(bytes), "m", null, StandardCharsets.UTF_8))
                .hasMessage("m:2: the text is not valid UTF-8");
    }

    @ParameterizedTest
    @CsvSource({
        "'', the file is empty",
        "1f8b0800, gzip archive",
        "89504e470d0a1a0a0000000d, not a text file",
        "68656c6c6f, neither the extension nor the content",
        "3c68746d6c3e, web page"
    })
    void whatIsNoModelIsNamed(String hex, String cause) {
        assertThatThrownBy(() -> Texts.read("m", HexFormat.of().parseHex(hex)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("m:")
                .hasMessageContaining(cause);
    }

    @Test
    void missingAndOversizedFilesAreRefused(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("m.bnet");
        assertThatThrownBy(() -> NetworkFile.read(file)).hasMessage(file + ": no such file");
        assertThatThrownBy(() -> NetworkFile.read(folder)).hasMessageContaining("a folder");
        try (java.io.RandomAccessFile sparse = new java.io.RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Source.MAX_BYTES + 1L);
        }
        assertThatThrownBy(() -> NetworkFile.read(file))
                .isInstanceOf(LimitExceededException.class)
                .hasMessage(file + ": the file is larger than the limit of 128 MiB");
    }

    @Test
    void deepNestingIsReadOrRefusedWithItsLine() {
        assertThat(Texts.table(Format.BNET, "T, " + "(".repeat(50_000) + "A" + " | B)".repeat(50_000), "T"))
                .isEqualTo("0 1 1 1");
        assertThatThrownBy(() -> Texts.read(Format.AEON, "~$T: " + "(".repeat(200_000)))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageStartingWith("f:2: a formula nests deeper");
    }
}

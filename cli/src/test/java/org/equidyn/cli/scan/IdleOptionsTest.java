package org.equidyn.cli.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.equidyn.cli.Run;
import org.equidyn.core.release.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No verdict is empty, and no option idle, without a word; and no input is overwritten. */
class IdleOptionsTest {
    private static final String BNET = "A, !B\nB, !A & C\nC, C | (0 & A)\n";

    @TempDir
    private Path folder;

    private static Run scan(String... args) {
        return Run.fed(
                BNET,
                Stream.concat(Stream.of("scan", "-", "--from", "bnet", "--free", "none"), Stream.of(args))
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==", quoteCharacter = '`', textBlock = """
        p [A=1]: ctl !A & B -> AF C == p: no state meets '!A & B' under the hold A=1
        p [A=1]: ctl AG (B & @stable & !A -> C) == no state meets '!A' under the hold A=1,
        p [A=1]: ctl !A & B -> C == no state meets '!A & B'
        p [A=1]: ctl A | !B | AF C == every state meets 'A | !B' under the hold A=1
        p [A=1]: not ltl !A & F C == no state meets '!A'
        p [A=1]: ltl G (!A -> F C) == no state meets '!A'
        p [A=0]: series B ; A ; C == no state meets 'A' under the hold A=0
        p [A=0]: every-attractor !A == every state meets '!A'
        p [A=1]: stable (!A | B) & (!A | !B) == under the hold A=1
        p: stable A & B & !A == no state meets 'A & B & !A', so
        p [C=0]: ctl B -> AF C == no state meets 'C' under the hold C=0
        p: stable A=5 == A has the levels 0..1, so the level 5 cannot occur
        p: ctl EF (B | A>1) == the level 2 cannot occur
        p: ctl AG A!=3 == the level 3 cannot occur
        """)
    void anEmptyVerdictIsNamed(String property, String warning) {
        Run run = scan("--property", property, "--json").ok();
        assertThat(run.err().lines())
                .singleElement()
                .asString()
                .startsWith("warning: p: ")
                .contains(warning);
        assertThat(run.json().get("properties").get(0).get("warnings").get(0).asText())
                .contains(warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p [A=1]: ctl A & B -> AF C",
                "p [A=1]: ctl A -> AF C",
                "p [A=1]: ltl A & F C",
                "p [A=1]: series A ; C",
                "p [A=1]: stable A",
                "p: ctl E[true U A]",
                "p: stable A<5",
                "p [A=1]: ctl EF (!A | B)"
            })
    void aConditionThatTestsSomethingIsNot(String property) {
        assertThat(scan("--property", property).ok().err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==", textBlock = """
        scan lambda --attractors 1 --stable N --first --alone == --alone has no effect with --first
        scan lambda --attractors 1 --alone == --alone has no effect
        scan lambda --attractors 1 --stable N --sample 5 --seed 1 --alone == drawn from the whole space
        scan lambda --property p[N=1]:stable(CI) --hold N=0 == --hold has no effect
        count lambda-model --free none --thresholds any == --thresholds any has no effect
        count lambda-model --free none --labels strict == --labels has no effect
        count lambda --labels observed == --labels observed has no effect
        count lambda --open-inputs all == --open-inputs all has no effect
        count lambda --inputs sources == --inputs has no effect
        count lambda-model --free N --normalized-only == --normalized-only has no effect
        count lambda --sheet 2 == --sheet has no effect
        count lambda --names name == --names has no effect
        """)
    void anIdleOptionGetsANote(String line, String note) {
        Object[] args = Stream.of(line.split(" "))
                .map(word -> word.startsWith("lambda") ? Project.example(word) : word)
                .toArray();
        assertThat(Run.of(args).ok().err().lines())
                .singleElement()
                .asString()
                .startsWith("note: ")
                .contains(note);
    }

    @Test
    void observedLabelsAreTheEffectsInTheRules() {
        Run observed = Run.fed(BNET, "count", "-", "--from", "bnet", "--labels", "observed")
                .ok();
        // A is !B; B is one of !A & C and !A | C; C is itself.
        assertThat(observed.out()).contains("2 parametrizations in 2 classes");
        assertThat(observed.err()).doesNotContain("--labels");
        assertThat(Run.fed(BNET, "count", "-", "--from", "bnet").ok().err()).contains("--labels observed");
    }

    @Test
    void aResultReplacesNoInput() throws IOException {
        Path network = Files.copy(Project.example("lambda"), folder.resolve("n.regnet"));
        Path table = Files.writeString(folder.resolve("obs.csv"), "CI\n2\n");
        Path lines = Files.writeString(folder.resolve("p"), "p: stable CI=2\n");
        Run.of("scan", network, "--observations", table, "-o", folder.resolve("./obs.csv"))
                .refused(2, "would overwrite " + table);
        Run.of("scan", network, "--observations", table, "--shard", "1/2", "-o", table)
                .refused(2, "would overwrite");
        Run.of("report", network, "--properties", lines, "-o", lines).refused(2, "would overwrite");
        Run.of("scan", network, "--first", "-o", network).refused(2, "would overwrite");
        Run.of("count", network, "-o", network).refused(2, "would overwrite");
        assertThat(table).hasContent("CI\n2\n");
        assertThat(network).hasSameBinaryContentAs(Project.example("lambda"));
        Run.of("convert", network, "-o", network).ok();
    }

    @Test
    void propertiesMayBeASpreadsheetsColumn() throws IOException {
        Path file = Files.writeString(
                folder.resolve("p.csv"),
                "a: stable A,,\n,,\n\"# one, two\",,\n\"b [A=0,B=1]: ctl EF C\",,\n\"\"\"c d\"\": stable \"\"B\"\"\"\n\"e\": stable \"C\"\n");
        assertThat(scan("--properties", file.toString(), "--json")
                        .ok()
                        .json()
                        .get("properties")
                        .findValuesAsText("name"))
                .containsExactly("a", "b", "c d", "e");
    }
}

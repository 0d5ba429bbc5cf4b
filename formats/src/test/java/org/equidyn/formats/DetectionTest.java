package org.equidyn.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.equidyn.core.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DetectionTest {
    @ParameterizedTest
    @CsvSource(
            delimiterString = "==",
            quoteCharacter = '`',
            value = {
                "A\t->\tB~B\t-|\tA == SIF",
                "A -> B~B -| A == AEON",
                "A\t->?\tB == AEON",
                "A -> B~A <- C == SIF",
                "A -> B~A |- C~C <- B == SIF",
                "A <- B~B <- A == MNET",
                "A 0.8 B~C == SIF",
                "A-1, B/C & !D:E == BNET",
                "Gene1, Gene2~Gene2, Gene1 == BNET",
                "targets, factors~source, target == BNET",
                "A = B AND C == RULES",
                "input = A~component = not input == RULES",
                "Node = A == RULES",
                "1: A* = B == RULES",
                "Gene\tRule~A\tnot B == RULES",
                "Gene,Rule~A,not B == RULES",
                "A&^B -> C~D -| C == BOOLSIM",
                "Source,Target,Sign~A,B,+ == EDGES",
                "Edges from source to target~~Gene1;Gene2;Type~A;B;+ == EDGES",
                "Source Target Type~A B 2 == EDGES",
                "# x~VAR~x = 0 1; == SMBIONET",
                "Node A~{~logic = A;~} == MABOSS",
                "# x~.v 1~.n 1 1 1~0 1 == CNET",
                "x : (~y)~y : x == DSGRN"
            })
    void aGuessHasEvidenceAndANote(String text, Format format) {
        NetworkFile file = Texts.read(
                "m.txt",
                (format == Format.DSGRN ? text.replace(")~", ")\n") : text.replace('~', '\n')).getBytes(UTF_8));
        assertThat(file.format()).isEqualTo(format);
        assertThat(file.notes())
                .singleElement()
                .asString()
                .startsWith("m.txt: going by its content, read as " + format);
    }

    @Test
    void plainArrowsInANetFileAreBoolSimsAndElsewhereTheNoteNamesIt() {
        String arrows = "Sig -> Gene~Gene -> Sig~# x~Gene\t-|\tRep~Sig -> Rep";
        Texts.assertSameAsBnet(Texts.read("m.NET", arrows), "Gene, Sig~Sig, Gene~Rep, Sig & !Gene");
        assertThat(Texts.read("m.net", "IL-2 -> IL-2").format()).isEqualTo(Format.BOOLSIM);
        assertThat(Texts.read("m.net", "A ->? B").format()).isEqualTo(Format.AEON);
        assertThat(Texts.read("m.net", "A -> B~$B: A").format()).isEqualTo(Format.AEON);
        assertThat(Texts.read("m.txt", arrows).notes())
                .singleElement()
                .asString()
                .contains("as aeon", "--from boolsim");
        assertThat(Texts.read("m.txt", "A ->? B").notes())
                .singleElement()
                .asString()
                .doesNotContain("boolsim");
    }

    @Test
    void anExtensionThatFitsNeedsNoNote() {
        assertThat(Texts.read("m.sif", "A -> B~A |- C~C <- B").notes()).isEmpty();
        assertThat(Texts.read("m.sif", "A <- B").format()).isEqualTo(Format.SIF);
        assertThat(Texts.read("m.sif", "Source Target Type~A B 2").format()).isEqualTo(Format.EDGES);
        assertThat(Texts.read("m.sif", "A = B AND C").warnings())
                .singleElement()
                .asString()
                .contains("read as rules");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "==",
            value = {
                "m.cif == A\t->\tB == CIF",
                "m.txt == A & !B\t->\tC == CIF",
                "m.txt == !A -> C~C -> A == CIF",
                "m.sif == A & !B\t->\tC == CIF",
                "m.txt == Dear reader~see table 2 for~Figure 1 shows~all of the rest == neither the extension nor the content",
                "m.txt == A, B C == the file was taken for bnet"
            })
    void whatIsNotReadIsRefusedByName(String name, String text, String cause) {
        assertThatThrownBy(() -> Texts.read(name, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}

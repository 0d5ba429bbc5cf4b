package org.equidyn.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.Component;
import org.equidyn.core.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CnetTest {
    @ParameterizedTest
    @CsvSource(
            delimiterString = "==>",
            value = {
                ".v 2~.l 1 Kav~.l 2 Lom~~.n 1 2 1 2~00 0~01 0~10 1~11 0~~.n 2 1 1~0 1~1 0 ==> Kav, Kav & !Lom~Lom, !Kav",
                ".v 2~.n 2 2 2 1~0- 1~-1 1 # x~1 0\t0~.n 1 0~.e End of file~# y ==> x2, !x2 | x1",
                ".v 3~.n 1 0~1~.n 2 0~ 0~.n 3 2 1 1~11 1~10 1 ==> x1, 1~x2, 0~x3, x1",
                ".v 2~# 1 = A~.n 1 1 2~1 1~# 2 = B~.l 2 C~.n 2 0 ==> A, C",
                "# [A, B]~.v 2~.n 1 1 2~0 1~1 0~.n 2 0~1 ==> A, !B~B, 1"
            })
    void meansTheSameAs(String text, String bnet) {
        NetworkFile file = Texts.read("m.cnet", text);
        Texts.assertSameAsBnet(file, bnet);
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void keepsInputsLabelsWithBlanksAndRegulatorsWithoutEffect() {
        NetworkFile file = Texts.read(Format.CNET, ".v 2~.l 1 Cyclin D # x~.l 2 0~.n 2 1 1~- 1~.n 1 0");
        assertThat(file.network().graph().components())
                .containsExactly(new Component("Cyclin D", 1, true), new Component("0", 1));
        assertThat(Texts.table(file.network(), "0")).isEqualTo("1 1");
    }

    @Test
    void theLastRowThatMatchesHoldsAndTheRestIsZero() {
        Random random = new Random(0);
        for (int round = 0; round < 300; round++) {
            StringBuilder text = new StringBuilder(".v 3~.n 2 0~.n 3 0~.n 1 3 3 1 2");
            int[] expected = new int[8];
            for (int rows = random.nextInt(8); rows > 0; rows--) {
                String pattern = random.ints(3, 0, 3)
                        .mapToObj(symbol -> "01-".substring(symbol, symbol + 1))
                        .collect(Collectors.joining());
                int value = random.nextInt(2);
                text.append('~').append(pattern).append(' ').append(value);
                IntStream.range(0, 8)
                        .filter(bits -> Integer.toBinaryString(8 + bits).matches("1" + pattern.replace('-', '.')))
                        .forEach(bits -> expected[bits] = value);
            }
            Model model = Texts.read(Format.CNET, text.toString()).network().toModel();
            for (int bits = 0; bits < 8; bits++) {
                assertThat(model.parameter(0, new int[] {(bits >> 1) & 1, bits & 1, bits >> 2}))
                        .as("%s", text)
                        .isEqualTo(expected[bits]);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "==>",
            value = {
                ".v 1~.n 1 1 1~- 1~0 0 ==> f:2: some rows of x1 contradict each other",
                ".v 1~.n 1 1 1~1 0~1 1 ==> f:2: some rows of x1 contradict each other",
                ".v 1~.n 1 1 1~0 0 ==> f:2: some rows of x1 are missing",
                ".v 1~.n 1 1 1 ==> f:2: some rows of x1 are missing",
                ".v 1~.n 1 0~.e~1 ==> f: what follows .e is left out",
                ".v 2~.l 1 A~.l 2 A~.n 1 0~.n 2 0 ==> f: components that share a name, or have none, get their id after it: A_1, A_2"
            })
    void whatIsAssumedOrLeftOutGetsAWarning(String text, String warning) {
        assertThat(Texts.read(Format.CNET, text).warnings())
                .singleElement()
                .asString()
                .startsWith(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "==>",
            quoteCharacter = '`',
            value = {
                ".n 1 0 ==> f:1:1: expected '.v'",
                ".v 2000000000~.n 1 0 ==> f:1: of these 2000000000 nodes, the node 2 has no .n line",
                ".v 1~.n 1 1 0 ==> f:2:8: the node 0 is outside 1..1",
                ".v 2~.n 1 2 2 ==> f:2: the node 1 has 2 regulators, but 1 are listed",
                ".v 2~.n 1 2 1 2~1 1 ==> f:3: expected a row with 0, 1 or - for each of 2 regulators",
                ".v 1~.n 1 1 1~1 2 ==> f:3: expected a row",
                ".v 1~.n 1 0~.n 1 0 ==> f:3: the node 1 is defined twice",
                ".v 1~.l 1 A~.l 1 B ==> f:3: the node 1 has two labels",
                ".v 1~0 1 ==> f:2:1: expected .l, .n or .e"
            })
    void errorsHaveFileLineAndCause(String text, String message) {
        Texts.assertRefused(Format.CNET, text, message);
    }
}

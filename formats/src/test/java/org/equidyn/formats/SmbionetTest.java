package org.equidyn.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.Contexts;
import org.equidyn.core.Network;
import org.equidyn.core.text.Conditions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmbionetTest {
    @Test
    void simpleMultiplexesNeedOnlyLabelsAndTheCtlKeepsItsLine() {
        NetworkFile file = Texts.read(
                Format.SMBIONET,
                "VAR~A = 0 2;~B = 0 1;~REG~up [(A>=1)] => B;~low [!(B>=1)]~ => A;~PARA~K_B = 0; # x~K_B+up = 1 ;~CTL~A=0 ->~ # y~ EF(B=1)");
        assertThat(Texts.regnet(file)).contains("A ->? B", "B -|? A").doesNotContain("require");
        assertThat(Texts.table(file.network(), "B")).isEqualTo("0 1");
        assertThat(file.properties()).isEqualTo("\n".repeat(11) + "CTL: ctl (A=0 -> EF(B=1) )");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "==>",
            value = {
                "m [x>=1] => x; PARA K_x = 2; ==> 1..3 0..3",
                "m [x>=2] => x; PARA K_x = 1 2; K_x+m = 1 2; ==> 1..3 0..2",
                "m [x=0 | x=3] => x; PARA K_x+m = 1; ==> 1..2 0..3 1..2",
                "m [y>=1] => x; PARA K_x = 2; ==> 2 0..3",
                "m [x>=1] => x; PARA K_x = 2; K_x+m = 3; ==> 2 3",
                "m [x>=1] => x; PARA K_x = 2; K_x+m = 1; ==> 1..3 1"
            })
    void aGivenLevelStandsForItsIntervalUnlessTheTableIsOneModel(String text, String table) {
        assertThat(Texts.table(Format.SMBIONET, "VAR x = 0 3; y = 0 1; REG " + text, "x"))
                .isEqualTo(table);
    }

    /** Labels and requirements together must admit just the tables that never fall as the resources grow. */
    @Test
    void admitsTheTablesOfTheDefinition() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            List<String> conditions = Stream.generate(() -> condition(random))
                    .limit(1 + random.nextInt(3))
                    .toList();
            String text = "VAR x = 0 2; y = 0 1; t = 0 " + (1 + seed % 2) + "; REG "
                    + IntStream.range(0, conditions.size())
                            .mapToObj(i -> "m" + i + " [" + conditions.get(i) + "] => t;")
                            .collect(Collectors.joining());
            Network network = Texts.read(Format.SMBIONET, text).network();
            Contexts contexts = network.graph().contexts(2);
            int levels = contexts.component().maxLevel() + 1;
            List<Set<String>> resources = IntStream.range(0, contexts.size())
                    .mapToObj(contexts::lowestState)
                    .map(state -> conditions.stream()
                            .filter(condition -> Conditions.parse(condition, network.graph())
                                    .holds(test -> test.levels()
                                            .contains(state[network.graph().indexOf(test.component())])))
                            .collect(Collectors.toSet()))
                    .toList();
            for (int number = 0; number < Math.pow(levels, contexts.size()); number++) {
                int digits = number;
                int[] table = IntStream.range(0, contexts.size())
                        .map(c -> digits / (int) Math.pow(levels, c) % levels)
                        .toArray();
                boolean grows = IntStream.range(0, table.length)
                        .allMatch(c -> IntStream.range(0, table.length)
                                .allMatch(
                                        d -> !resources.get(d).containsAll(resources.get(c)) || table[c] <= table[d]));
                assertThat(admits(network, table)).as(text).isEqualTo(grows);
            }
        }
    }

    private static String condition(Random random) {
        List<String> atoms = List.of("x>=1", "x>=2", "x=1", "x<2", "y=0", "y>=1");
        String first = atoms.get(random.nextInt(atoms.size()));
        return random.nextBoolean()
                ? first
                : first + (random.nextBoolean() ? " & " : " | ") + atoms.get(random.nextInt(atoms.size()));
    }

    private static boolean admits(Network network, int[] table) {
        return network.toModel(v -> v == 2 ? table : new int[1])
                        .toNetwork()
                        .contradictions()
                        .isEmpty()
                && Texts.meetsRequirements(network, 2, table);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "==",
            value = {
                "VAR~x = 1 2; == f:2:5: ranges that start above 0",
                "VAR x = 0 1;~REG m [z>=1] => x; == f:2:8: unknown component z",
                "VAR x = 0 1; REG m [x>=1] => x;~PARA K_x+n = 1; == f:2: n is no multiplex of x",
                "VAR x = 0 1; REG m [x>=1] => x;~PARA K_x = 1;~K_x+m = 0; == f:3: K_x+m is below K_x",
                "VAR x = 0 1;~PARA K_x = 2; == f:2:6: x: level 2 is outside",
                "VAR x = 0 1;~HOARE PRE == f:2:1: TotemBioNet's block HOARE is not supported"
            })
    void errorsHaveFileLineAndCause(String text, String message) {
        Texts.assertRefused(Format.SMBIONET, text, message);
    }
}

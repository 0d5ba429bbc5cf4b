package org.equidyn.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.Regulation;
import org.equidyn.core.error.LimitExceededException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Boolean formats, each against the same model in plain {@code .bnet}. */
class BooleanRulesTest {
    @ParameterizedTest
    @CsvSource(
            delimiterString = "==>",
            value = {
                "RULES ==> A = ( B AND NOT C ) Or nOt(A)~B = 1 ==> A, B & !C | !A~B, 1",
                "RULES ==> A = True~A* = B and not C~B *= A~1: C* = not A ==> A, B & !C~B, A~C, !A",
                "RULES ==> A = B = False~C = (1, 1, 0.5)~A* = C~C*=0 ==> A, C~C, 0~B, B",
                "RULES ==> NOTCH = ORC && !ANDR || V-ATPase;~V-ATPase = NF_κB ==> NOTCH, ORC & !ANDR | V-ATPase~V-ATPase, NF_κB",
                "RULES ==> Gene\tRule~g1\t( g2 and not g1 ) ==> g1, g2 & !g1",
                "RULES ==> \"Gene\";\"Rule\"~\"g1\";\"not g1\";; ==> g1, !g1",
                "RULES ==> Table 1~,Rule,Note,Gene~,not g1,x y,g1~,,, ==> g1, !g1",
                "RULES ==> Gene Rule~g1  not g1 ==> g1, !g1",
                "BOOLSIM ==> A&^B -> C~E->C~D -| C~C&D-|A ==> C, (A & !B | E) & !D~A, !(C & D)~B, 0~D, 0~E, 0",
                "BOOLSIM ==> S -> S~S -> G ==> G, S",
                "BNET ==> A, ALL(B, !any(C, A & B)) ==> A, B & !(C | A & B)",
                "BNET ==> all, any & maj ==> all, maj & any",
                "MABOSS ==> Node A { logic = B & !A; rate_up = @logic ? $u : 0; rate_down = @logic ? 0 : $d; } Node B {} ==> A, B & !A",
                "MABOSS ==> node A { rate_up = @x * 2; x = B AND NOT A; logic = 0; rate_down = 0; } node B { logic = A XOR B OR A; } ==> A, A | B~B, B & !A",
                "MABOSS ==> Node A { rate_up = A + B + C >= 2; rate_down = B ? C ? 0 : 1e-9 : C ? 1 : 0; } Node B {} Node C {} ==> A, !A & B & C | A & (B & C | !B & !C)",
                "MABOSS ==> Node A { logic = !B; rate_up = @logic ? 1 : log(1); } Node B {} ==> A, !B",
                "MABOSS ==> Node A { rate_up = B ? log(B * 8, 2) > 2.5 : 0; rate_down = exp(B, 2) < 1.5 ? exp($d) : 0; } Node B {} ==> A, B",
                "MABOSS ==> Node log { logic = exp & TRUE; } Node exp {} ==> log, exp",
                "MABOSS ==> Node A { rate_up = 1; rate_up = B ? 0 : 1; rate_down = B; } Node B {} ==> A, !B",
                "MABOSS ==> Node A { logic = !A; rate_up = $Low_A ? 0 : $High_A ? 1E308/$n : @logic; } // x ==> A, !A"
            })
    void meansTheSameAs(Format format, String text, String bnet) {
        Texts.assertSameAsBnet(Texts.read(format, text), bnet);
    }

    @Test
    void sumsCountTheirTrueOperands() {
        for (int operands = 1; operands <= 7; operands++) {
            String list = IntStream.range(0, operands).mapToObj(i -> "x" + i).collect(Collectors.joining(", "));
            int size = operands;
            assertThat(Texts.table(Format.BNET, "T, maj(" + list + ")", "T"))
                    .isEqualTo(table(size, on -> 2 * on > size));
            for (int bound = 0; bound <= operands + 1; bound++) {
                int k = bound;
                String rest = "(" + list + ", " + bound + ")";
                assertThat(Texts.table(Format.BNET, "T, sumgt" + rest, "T")).isEqualTo(table(size, on -> on > k));
                assertThat(Texts.table(Format.BNET, "T, sumlt" + rest, "T")).isEqualTo(table(size, on -> on < k));
                assertThat(Texts.table(Format.BNET, "T, sumis" + rest, "T")).isEqualTo(table(size, on -> on == k));
            }
        }
    }

    private static String table(int operands, IntPredicate ofSum) {
        return IntStream.range(0, 1 << operands)
                .mapToObj(context -> ofSum.test(Integer.bitCount(context)) ? "1" : "0")
                .collect(Collectors.joining(" "));
    }

    @Test
    void nestedSumsAreRefusedBeforeTheyFillTheMemory() {
        assertThatThrownBy(() -> Texts.read(Format.BNET, "T, " + "maj(A, B, C, ".repeat(60) + "A" + ", D)".repeat(60)))
                .isInstanceOf(LimitExceededException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "==>",
            value = {
                "RULES ==> A = B+C ==> B+C has no rule, so it is read as an input of that whole name",
                "BNET ==> A, B-C ==> B-C has no rule",
                "BNET ==> A, 2 ==> though it is a bare number",
                "RULES ==> 12 = A ==> the target 12 is a bare number",
                "RULES ==> Rac1 = RAC1 ==> did you mean Rac1?",
                "RULES ==> B = False~A* = B ==> --hold B=0",
                "RULES ==> 1: A* = B~2: B* = A ==> the ranks are left out",
                "BOOLSIM ==> Sig -> Gene ==> the constant 0, unless --inputs sources makes it an input: Sig",
                "MABOSS ==> Node A { x = 1;~x = 2; } ==> f:2: A has the attribute x twice; as in MaBoSS, the last holds",
                "MABOSS ==> Node A { rate_up = $u; } ==> taken to be positive: $u"
            })
    void whatIsAssumedOrLeftOutGetsAWarning(Format format, String text, String warning) {
        assertThat(Texts.read(format, text).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "==>",
            quoteCharacter = '`',
            value = {
                "RULES ==> A = B~A = C ==> f:2: A is defined twice",
                "RULES ==> A = B XOR C ==> f:1:7: the operator XOR is not supported",
                "RULES ==> A = B AND OR C ==> f:1:11: expected a name but found the operator OR",
                "RULES ==> A = Growth factor ==> f:1:12: expected AND, OR or the end of the line",
                "RULES ==> A* = B~B = A ==> f:2:5: other rules have a star",
                "RULES ==> A* = Random ==> f:1:6: Random is not supported",
                "RULES ==> A = f(B) ==> f:1:5: functions such as f(...)",
                "BOOLSIM ==> A|B -> C ==> f:1:2: expected '&' or an arrow",
                "MABOSS ==> Node A {~logic = B; } ==> f:2:9: unknown node B",
                "MABOSS ==> Node A { rate_up = $ko ? 0 : 1; } ==> f:1:31: this expression depends on the value of a $parameter",
                "MABOSS ==> Node A { rate_up = sin(A); } ==> f:1:20: the function sin is not supported",
                "MABOSS ==> Node A { rate_up = log(0 - 1); } ==> f:1:30: this expression has no value",
                "MABOSS ==> Node A { rate_up = log($u); } ==> f:1:27: this expression depends on the value of a $parameter",
                "MABOSS ==> Node A { rate_up = log(1, 2, 3); } ==> f:1:32: log and exp take a value",
                "MABOSS ==> Node A { rate_up = A - 1; } ==> f:1:20: this rate may be negative",
                "MABOSS ==> Node A { logic = @logic; } ==> f:1:18: this attribute refers to itself",
                "MABOSS ==> Node A { logic = A } ==> f:1:20: expected ';'"
            })
    void errorsHaveFileLineAndCause(Format format, String text, String message) {
        Texts.assertRefused(format, text, message);
    }

    @Test
    void mabossTakesItsParametersFromTheFileBesideIt(@TempDir Path folder) throws IOException {
        Path network = Files.writeString(
                folder.resolve("m.bnd"),
                "Node A { logic = B; rate_up = $ko ? 0 : @logic * $u; } Node B { logic = A; rate_down = $d; }");
        Files.writeString(
                folder.resolve("m.cfg"),
                "[A].istate = 0.5[0], 0.5[1];\n$ko = FALSE;\n$u = 1/24; // slow\n$d = $u * $ko;\nmax_time = 5;");
        NetworkFile file = NetworkFile.read(network);
        Texts.assertSameAsBnet(file, "A, B~B, A | B");
        assertThat(file.network().graph().regulations())
                .extracting(Regulation::toString)
                .containsExactlyInAnyOrder("B -> A @1", "A -> B @1", "B -> B @1");
    }

    @Test
    void aMabossNodeMayBeCalledLikeATruthValue() {
        NetworkFile file = Texts.read(Format.MABOSS, "Node True { logic = false; } Node false { logic = !True; }");
        assertThat(Texts.table(file.network(), "True")).isEqualTo("0 1");
        assertThat(Texts.table(file.network(), "false")).isEqualTo("1 0");
    }

    /** Writes files such as {@code m_a.cfg:$v=0;}, and reads the network beside them, whose one node has a logic. */
    private static NetworkFile readBeside(Path folder, String files, String logic) throws IOException {
        for (String file : files.split(" ")) {
            Files.writeString(folder.resolve(file.replaceFirst(":.*", "")), file.replaceFirst(".*:", ""));
        }
        return NetworkFile.read(Files.writeString(folder.resolve("m.bnd"), "Node A { logic = " + logic + "; }"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "==>",
            value = {
                "m_runcfg.cfg:$v=0; other.cfg:$v=1; ==> m_runcfg.cfg",
                "m.cfg:$v=0; m_runcfg.cfg:$v=1; ==> m.cfg",
                "m-run.CFG:$v=0; m2.bnd: m2.cfg:$v=1; m2_runcfg.cfg:$v=1; ==> m-run.CFG",
                "m_run.cfg:$v=0; m_run-threads.cfg:thread_count=1; ==> m_run.cfg",
                "m_a.cfg:$v=0;$unused=1; m_b.cfg:$v=1-1; ==> m_b.cfg"
            })
    void mabossTakesACfgThatIsNamedAfterTheNetwork(String files, String taken, @TempDir Path folder)
            throws IOException {
        NetworkFile file = readBeside(folder, files, "$v ? A : !A");
        Texts.assertSameAsBnet(file, "A, !A");
        assertThat(file.warnings()).singleElement().asString().endsWith(taken);
    }

    @Test
    void mabossStopsWhereSeveralCfgFilesDifferInAParameterThatItNeeds(@TempDir Path folder) throws IOException {
        String files = "m_a.cfg:$v=0; m_b.cfg:$v=1;$Low_A=1;";
        for (String parameter : List.of("$v", "$Low_A")) {
            assertThatThrownBy(() -> readBeside(folder, files, parameter))
                    .hasMessageContaining("m.bnd:1:")
                    .hasMessageContaining("differ in " + parameter + ": m_a.cfg, m_b.cfg");
        }
        assertThat(readBeside(folder, files, "!A").warnings()).isEmpty();
    }
}

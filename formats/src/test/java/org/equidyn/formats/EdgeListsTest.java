package org.equidyn.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.equidyn.core.Label;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.formats.sif.EdgeTableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListsTest {
    private static final String LOOP = "component A~component B~A ->? B~B -|? A";

    private static void assertEdges(NetworkFile file, String regnet) {
        RegulatoryGraph expected = Texts.read(Format.REGNET, regnet).network().graph();
        assertThat(file.network().graph().components()).containsExactlyInAnyOrderElementsOf(expected.components());
        assertThat(file.network().graph().regulations()).containsExactlyInAnyOrderElementsOf(expected.regulations());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "B <- A~A |- B",
                "A 0.82 B~B -1.0 A",
                "A +1e-400 B~B −,5 A",
                "A\tup-regulates activity\tB~B\tDown-regulates quantity by repression\tA"
            })
    void sifHasManyWaysToGiveASign(String text) {
        NetworkFile file = Texts.read(Format.SIF, text);
        assertEdges(file, LOOP);
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"A 1 B 100~B -1 A 50", "A\t1\tB\tstimulation~B\t-1\tA\tinhibition"})
    void aColumnOfWeightsIsNoTarget(String text) {
        NetworkFile file = Texts.read(Format.SIF, text);
        assertEdges(file, LOOP);
        assertThat(file.warnings()).singleElement().asString().contains("fourth column");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "==",
            value = {
                "7157 1 1026 4193 == bare number",
                "A 1 B 5~B 1 A == bare number",
                "A&B 1 C == part of an expression",
                "A 1 B AND C == part of an expression",
                "A 1 B~C,D == the whole line",
                "A 1 and1~and1 1 B == read as a component"
            })
    void anOddNameIsNeverSilent(String text, String warning) {
        assertThat(Texts.read(Format.SIF, text).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "==",
            value = {
                "SIF == A 1 B~!A 1 C == f:2: the name '!A' holds an operator",
                "SIF == A = B OR C == f:1: this line is a rule",
                "SIF == Source,Target,Sign~A,B,+ == f:1: SIF separates its fields",
                "SIF == Source Target Type~A B 1 == f:1: this header is not SIF's",
                "SIF == A 1 and1~B 0 and1~and1 1 C == f:1: the gate and1 has an edge without one sign",
                "EDGES == A,B,C == f: a table of edges needs a header",
                "EDGES == Source,Target,Sign~A,,+ == f:2: an edge needs both",
                "EDGES == Source,Target,Sign~A,B,0,5 == f:2: the row has 4 cells",
                "EDGES == Source Target Type~A B 1~B A 3 == f:3: the type '3' is not supported"
            })
    void errorsHaveFileLineAndCause(Format format, String text, String message) {
        Texts.assertRefused(format, text, message);
    }

    @Test
    void aGateIsAnOptionalTerm() {
        NetworkFile one = Texts.read(Format.SIF, "A 1 and1~B -1 and1~and1 1 C");
        assertEdges(one, "component A~component B~component C~A ->? C~B -|? C");
        assertThat(Texts.table(one.network(), "C")).isEqualTo("0 0 0..1 0");
        assertThat(Texts.table(Format.SIF, "A 1 AND2~B 1 AND2~AND2 -1 C", "C")).isEqualTo("0..1 0..1 0..1 0");
        assertThat(Texts.table(Format.SIF, "A 1 and1~B 1 and1~and1 1 D~C 1 D", "D"))
                .isEqualTo("0 0..1 0 0..1 0 0..1 0..1 0..1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Source,Target,Sign~A,B,+~B,A,-",
                "sep=;~Table 1;;~;;~Weight;\"Target gene\";Regulator~0,5;B;A~;;~-2;A;B",
                "from\teffect\tto\tnote~A\tActivation\tB\tx~B\trepression\tA",
                "Source,Target,Type,Sign~A,B,Directed,1~B,A,Directed,-1",
                ",tf,target,mor~0,A,B,1.0~1,B,A,-1.0",
                "Source Target Type~A\tB 1~B  A\t2",
                "Source\tTarget\tType~A\tB\t1~B A 2",
                "Source,Target,Type~A,B,1~B,A,2.0",
                "Source,Target,Anything~A,B,1~B,A,-1",
                "source\ttarget\tsign~1\tA\tB\t1~2\tB\tA\t-1",
                "\"source\" \"target\" \"sign\" \"note\"~\"7\" \"A\" \"B\" 1 \"x y\"~\"2\" \"B\" \"A\" -1 NA",
                "source,target,sign,~1,A,B,+~2,B,A,-",
                "Edges from source to target~source target sign~A B +~B A -",
                "A,B,+~B,A,-",
                "A;activates;B~B;inhibits;A",
                "# TRRUST~A\tB\tActivation\t101~B\tA\tRepression\t102;103",
                "A B 1~B A 2",
                "regulator,gene,effect~A,B,up~B,A,down",
                "source,target,is_stimulation,is_inhibition,type~A,B,True,False,x~B,A,0,1.0,x",
                "SUID,interaction,name,selected~71,activates,A (activates) B,false~72,inhibits,B (inhibits) A,false"
            })
    void aTableMayBeSavedInManyWays(String text) {
        assertEdges(Texts.read("m.csv", text), LOOP);
    }

    @Test
    void weightsAreNoCodesAndMissingSignsAreSaid() {
        assertEdges(Texts.read("m.csv", "source,target,weight~A,B,2"), "component A~component B~A ->? B");
        NetworkFile unsigned = Texts.read("m.csv", "source,target~A,B");
        assertEdges(unsigned, "component A~component B~A -?? B");
        assertThat(unsigned.warnings()).singleElement().asString().contains("any effect");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TF,Target,Mode~A,B,1~B,A,2~B,C,0",
                "TF,Target,Mode~A,B,1~B,A,2.0~B,C,",
                "TF,Target,Mode~A,B,1~B,A,2~B,C,NA",
                "source,target,is_stimulation,is_inhibition~A,B,1,0~B,A,0,1~B,C,1,1"
            })
    void codesAndFlagsMayLeaveASignOpen(String text) {
        assertEdges(Texts.read("m.csv", text), LOOP + "~component C~B -?? C");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "==",
            value = {
                "source,target,sign~A,B,1~B,A,0 == no edge inhibits",
                "source,target,sign~A,B,-1~B,A,2 == so 2 activates",
                "source,target,sign~a,b,1~A,b,1 == A and a (line 2) are read as two components",
                "source,target,sign~IL2,b,1~IL-2.,b,1 == IL-2. and IL2 (line 2)",
                "source,target,is_directed,sign~A,B,0,1 == not marked as directed"
            })
    void aDoubtfulTableIsNeverSilent(String text, String warning) {
        assertThat(Texts.read("m.csv", text).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void anAccentIsOneLetterHoweverItIsWritten() {
        assertEdges(Texts.read(Format.SIF, "é 1 B~B -1 e\u0301"), "component é~component B~é ->? B~B -|? é");
    }

    @Test
    void signsInTheThirdColumnAreNoGenes() {
        assertEdges(Texts.read("m.sif", "A\tB\tActivation~B\tA\tRepression"), LOOP);
        Texts.assertRefused(Format.SIF, "A B +~B A -", "f: in SIF the sign stands between");
        assertThat(Texts.read("m.sif", "1 pp 2~2 pp 1").format()).isEqualTo(Format.SIF);
        assertThat(Texts.read("m.txt", "component A 2~component B 1").format()).isEqualTo(Format.REGNET);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TF,Target,Mode,Source~A,B,Activation,TRRUST~B,A,Repression,TRRUST",
                "Source,TF,Target,Mode~TRRUST,A,B,Activation~TRRUST,B,A,Repression",
                "gene1,gene2,sign,source~A,B,+,KEGG~B,A,-,KEGG",
                "source_type,source,target,sign~TF,A,B,+~TF,B,A,-",
                "interaction_id,source,target,interaction_type~101,A,B,activation~102,B,A,inhibition",
                "source\ttarget\tsign~e1\tA\tB\t1~e2\tB\tA\t-1",
                "0,1,2~A,B,+~B,A,-"
            })
    void otherColumnsAndRowsAreNotTakenForEdges(String text) {
        assertEdges(Texts.read(Format.EDGES, text), LOOP);
    }

    @Test
    void numberedNodesAreNoCodesBesideSignsInWords() {
        assertThat(EdgeTableReader.startsWithoutHeader("1\t2\tinhibition\n")).isTrue();
        assertThat(Texts.read(Format.EDGES, "1\t2\tinhibition")
                        .network()
                        .graph()
                        .regulations())
                .containsExactly(new Regulation("1", 1, "2", Label.NEGATIVE_OR_NONE));
    }
}

package org.equidyn.formats;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.io.ForeignText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiterString = "==>",
            quoteCharacter = '`',
            value = {
                "RE:IN ==> directive updates async;~Kav[](0..17); Lom[](0..17);~Kav\tLom\tpositive;",
                "RE:IN ==> // a toy~/* of~two */~directive = sync;",
                "RE:IN ==> Kav[-+](0..8); Lom[!](1, 3);",
                "RE:IN ==> Kav(0..8); Lom(1, 3);~// edges~Kav Lom negative optional ;",
                "RE:IN ==> Kav(0..17); Lom(0..17);~~define &Early := {~Kav\tLom\tpositive;~};",
                "RE:IN ==> Kav\tLom\tpositive;~Lom\tKav\tnegative\toptional;",
                "RE:IN ==> // fed~#Fed[0] |= $Start;~#Fed[9] |= $End;",
                "RE:IN ==> $Start :=~{~Kav = 1~};",
                "RE:IN ==> let $Start := {Kav = 1};",
                "RE:IN ==> under #Fed at 0 $Start;",
                "ModRev ==> exp(fed).~obs_vlabel(fed,sig,1).",
                "ModRev ==> % a series~#const t = 2.~obs_vlabel(p, 0, kav, 1).",
                "ModRev ==> vertex(kav).vertex(lom).~edge(kav,lom,1).",
                "Gitsbe's format of training data ==> # fed~Condition~-~Response~Sig:1\tKav:1~Weight:1",
                "Gitsbe's format of training data ==> Condition\t~Kav:0\tLom:0~Response~globaloutput:0~Weight:0.5",
                "Gitsbe's format of models ==> # a model~modelname: m~fitness: 0.5~stablestate: 01~equation:  A *=  not (  B ) ",
                "BMA's XML ==> <?xml version='1.0'?>~<AnalysisInput ModelName='m'></AnalysisInput>",
                "BMA's XML ==> <Model Id='0' BioCheckVersion='2.0'><Variables/></Model>",
                "BMA's XML ==> <!-- old --><LocalData><Variables><Variable><RangeTo>1</RangeTo>",
                "CIF ==> A -> B~# then~B & !C\t-|\tA"
            })
    void namesTheFormatOfANetworkAndOfObservations(String name, String text) {
        for (String ending : new String[] {"\n", "\r\n"}) {
            assertThatThrownBy(() -> ForeignText.refuse("m.txt", text.replace("~", ending)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith("m.txt: " + name);
        }
        assertThatThrownBy(() -> Texts.read("m.xml", text)).hasMessageStartingWith("m.xml: " + name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Condition,Response,Weight~a,1,1",
                "Condition~fed~starved~Response",
                "exp(Kav),exp(Lom).1~1,0",
                "Kav(0..2);Lom(0..1);~1;0;",
                "Cells ER positive;~name;Kav~fed;1",
                "Kav\tLom\tpositive~Lom\tKav\tnegative",
                "#name,Kav~%fed,1",
                "directive;Kav;~a;1;",
                "equation: none~name,Kav~fed,1",
                "name\trule~a\t!A -> B",
                "name,Kav~exp(fed).,1",
                "<NA>,Kav~<Model>,1"
            })
    void leavesTablesAlone(String text) {
        assertThatCode(() -> ForeignText.refuse("m.csv", text.replace('~', '\n')))
                .doesNotThrowAnyException();
    }

    @Test
    void longRepetitionsDoNotOverflowTheStack() {
        for (String part : new String[] {" ", "# c\n", "/* c */", "A(0);", "A -> B\n", "<!-- c -->", "fitness: 1\n"}) {
            assertThatCode(() -> ForeignText.refuse("m", part.repeat(200_000))).doesNotThrowAnyException();
        }
    }
}

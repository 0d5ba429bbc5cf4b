package org.equidyn.cli.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.cli.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of observations as other programs and people lay them out. A tilde ends a line, and a hash parts two properties. */
class TableLayoutsTest {
    @TempDir
    private Path folder;

    private Run run(String table, Object... more) throws IOException {
        Path network = Files.writeString(
                folder.resolve("n.regnet"), "input S\ncomponent A\ncomponent \"B-2\"\ncomponent C 2\nS -?? A\n");
        Path file = Files.writeString(
                folder.resolve("t.txt"), table.replace("~", "\n").replace("→", "\t"));
        return Run.of(Stream.concat(Stream.of("scan", network, "--json", "--observations", file), Stream.of(more))
                .toArray());
    }

    private void assertReads(String table, String properties, Object... more) throws IOException {
        assertThat(run(table, more).ok().json().get("properties").findValuesAsText("line"))
                .containsExactly(properties.split(" # "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==", quoteCharacter = '`', textBlock = """
        "x"→"y"~"S"→0→1~"A"→1→NA == x: stable !S & A # y: stable S
        "x" "y"~"S" 0 1~"A" 1 NA == x: stable !S & A # y: stable S
        "x"~"S" 0~"A" 1 == x: stable !S & A
        "S"→"A"~"x"→0→1~"y"→1→NA == x: stable !S & A # y: stable S
        "S" "A"~"1" 0 1~"2" 1 NA == 1: stable !S & A # 2: stable S
        "S" "A"~"1" 0 1 == 1: stable !S & A
        "A"~"1" 0~"2" 1 == 1: stable !A # 2: stable A
        "S" "A" "C"~"1" 0  2~"2" 1 1 NA == 1: stable !S & C = 2 # 2: stable S & A
        S,A,~x,0,1~y,1,0 == x: stable !S & A # y: stable S & !A
        "name" "hold" "A"~"1" "x" NA 1~"2" "y z" "S=0,C=2" 0 == x: stable A # "y z" [C=2, S=0]: stable !A
        "time" "A"~"1" 10 1~"2" 5 0 == row-2: series !A ; A
        "gene"→"x"→"y"~"1"→"S"→0→1~"2"→"A"→1→0 == x: stable !S & A # y: stable S & !A
        "sample" "gene" "value"~"1" "x" "S" 1~"2" "x" "A" 0 == x: stable S & !A
        name   S  A~x      0  1~yy     1  ? == x: stable !S & A # yy: stable S
        S,A~0,1,~1,1, == row-2: stable !S & A # row-3: stable S & A
        S,A~0,1,good~1,1,bad == row-2: stable !S & A # row-3: stable S & A
        name, S, "A"~"x", 0, "1" == x: stable !S & A
        """)
    void titlesStandAboveTheirOwnCells(String table, String properties) throws IOException {
        assertReads(table, properties);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==", quoteCharacter = '`', textBlock = """
        gene,8h,0h~A,1,0 == column-B: series !A ; A
        ,t0,t1,t2~A,0,1,0~S,1,1,1 == column-B: series !A & S ; A & S ; !A & S
        "","X0h","X30min","X1h"~"A",0,1,0~"S",1,1,1 == column-B: series !A & S ; A & S ; !A & S
        gene,0,15,30~A,0,1,0 == column-B: series !A ; A ; !A
        ORF,0,16,32~Q,1,1,1~A,0,1,0 == column-B: series !A ; A ; !A
        time_points→1→2~A→0→1 == column-B: series !A ; A
        gene,day 1,day 10,day 2~A,0,1,0 == column-B: series !A ; !A ; A
        gene,x_0h,x_8h,y_0h,y_8h,z~A,0,1,1,0,1 == x: series !A ; A # y: series A ; !A # z: stable A
        gene,x_24h,y_24h~A,0,1 == x_24h: stable !A # y_24h: stable A
        gene,WT 0h,WT 8h,C KO 0h,C KO 8h~A,0,1,1,0 == WT: series !A ; A # "C KO" [C=0]: series A ; !A
        ,A~0h,0~8h,1 == row-2: series !A ; A
        gene,0h,8h~-,(level),(level)~A,0,1 == column-B: series !A ; A
        hold,C=0,C=0~time,1,0~gene,x,x~A,1,0 == x [C=0]: series !A ; A
        strain,x,x,y,y~gene,0h,8h,0h,8h~A,0,1,1,0 == x: series !A ; A # y: series A ; !A
        name,1,2~A,0,1 == 1: stable !A # 2: stable A
        name,A~0h,0~8h,1 == 0h: stable !A # 8h: stable A
        Time..h.,A~1,1~0,0 == row-2: series !A ; A
        timepoint,A~1,1~0,0 == row-2: series !A ; A
        time_h,A~1,1~0,0 == row-2: series !A ; A
        hours,A~1,1~0,0 == row-2: series !A ; A
        ID,time,A~s1,1,1~s2,0,0 == row-2: series !A ; A
        condition,replicate,time,A~x,1,0,0~x,1,1,1~x,2,0,1~x,2,1,0 == "x 1": series !A ; A # "x 2": series A ; !A
        sample,time,A~C KO 0h,0,0~C KO 8h,8,1 == "C KO" [C=0]: series !A ; A
        sample,time,A~x_0h,0,0~x_8h,8,1~y_2h,2,1~y_9h,9,0 == x: series !A ; A # y: series A ; !A
        sample,time,A~D1,0,0~D1,8,1~D2,0,1~D2,8,0 == D1: series !A ; A # D2: series A ; !A
        gene,0,30min,2h~A,0,1,1 == column-B: series !A ; A ; A
        gene,X0,X0.5h,X1h~A,0,1,1 == column-B: series !A ; A ; A
        gene,-1h,0h~A,0,1 == column-B: series !A ; A
        gene,0h,.5h,2h~A,0,1,0 == column-B: series !A ; A ; !A
        gene,x-1h,x-2h~A,0,1 == x: series !A ; A
        condition,A~2D,0~3D,1 == 2D: stable !A # 3D: stable A
        condition,A~1M,0~2M,1 == 1M: stable !A # 2M: stable A
        dose,0,10,100~A,0,1,1 == 0: stable !A # 10: stable A # 100: stable A
        T,A~1,1~0,0 == row-2: stable A # row-3: stable !A
        """)
    void timesAreFoundWhereverTheyStand(String table, String properties) throws IOException {
        assertReads(table, properties);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0:30 ; 1:15 ; 10:00",
                "0 ; 1 hour ; 2 hours",
                "45 min ; 1 h ; 1 day",
                "0:30 ; 1 hour ; 2:00:00",
                "0,5 ; 1,125 ; 2",
                "0.5 ; 1.125 ; 2",
                "900.5 ; 1,200 ; 1,200,000",
                "900 ; 1 200 ; 1500",
                "2024-01-31 ; 2024-02-01 08:00 ; 2024-02-02",
                "-1 ; 0 ; 1e1",
                "ZT4 ; ZT8 ; ZT12"
            })
    void timesAreOrderedByWhatTheyMean(String rising) throws IOException {
        String[] times = rising.split(" ; ");
        assertReads(
                "time→C~" + times[2] + "→2~" + times[0] + "→0~" + times[1] + "→1",
                "row-2: series C = 0 ; C = 1 ; C = 2");
    }

    @Test
    void anAmbiguousTimeIsReadOnlyIfTheRowsAgree() throws IOException {
        assertReads("time,A~900,0~\"1,200\",1", "row-2: series !A ; A");
        assertThat(run("time,A~900,0~\"1,200\",1").err()).contains("cell A3: '1,200' may have thousands, or decimals");
        run("time;A~1,200;1~900;0").refused(2, "cell A2: '1,200' is ambiguous");
        run("time;A~900;1~1.200;0").refused(2, "cell A3: '1.200' is ambiguous");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==", quoteCharacter = '`', textBlock = """
        sample,gene,value~x,S,1~x,A,1~y,C,2 == x: stable S & A # y: stable C = 2
        sample,gene,value~x,S,1~X.,A,1 == x: stable S & A
        value,gene,sample~1,S,x~1,A,x~2,C,y == x: stable S & A # y: stable C = 2
        ,name,variable,value~0,x,S,1~1,y,S,0~2,x,A,1~3,y,A,NA == x: stable S & A # y: stable !S
        sample,name,value~x,S,1~y,S,0 == x: stable S # y: stable !S
        Var1,Var2,value~S,x,1~A,x,0~S,y,0 == x: stable S & !A # y: stable !S
        x,S,1~x,A,0~y,S,0 == x: stable S & !A # y: stable !S
        tissue,ensembl,gene,level,p~x,E1,S,1,0.1~y,E1,S,0,0.2~y,E2,Q,1,0.5 == x: stable S # y: stable !S
        sample,gene,value~x,S,1~,A,1~y,A,0 == x: stable S & A # y: stable !A
        time,gene,value~1,A,1~0,A,0~0,S,1 == row-2: series !A & S ; A
        name,time,hold,gene,value~x,0,C=0,A,0~x,1,C=0,A,1~y,,,A,1 == x [C=0]: series !A ; A # y: stable A
        sample,gene,value~0h,A,0~8h,A,1 == row-2: series !A ; A
        knockout,gene,value~S,A,1~C,A,0 == row-2 [S=0]: stable A # row-3 [C=0]: stable !A
        ensembl,gene,x,y~E1,S,1,0~E2,A,0,0 == x: stable S & !A # y: stable !S & !A
        ID,symbol,description,x~6,S,a signal,1~7,A,a gene,0 == x: stable S & !A
        y,x,gene~0,1,S~0,0,A == y: stable !S & !A # x: stable S & !A
        gene,value~S,1~A,0 == value: stable S & !A
        """)
    void genesMayStandInAColumn(String table, String properties) throws IOException {
        assertReads(table, properties);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==", quoteCharacter = '`', textBlock = """
        mutant,A~WT,1~C KO,0 == WT: stable A # "C KO" [C=0]: stable !A
        genotype,A~ΔC,1~c-/-,0~C_OE + B-2 ko,1 == ΔC [C=0]: stable A # "c-/-" [C=0]: stable !A # "C_OE + B-2 ko" ["B-2"=0, C=2]: stable A
        name,knock-out,overexpression,A~x,"S,C",,1~y,,C,0 == x [C=0, S=0]: stable A # y [C=2]: stable !A
        condition,A~fed,1~C KO,0 == fed: stable A # "C KO" [C=0]: stable !A
        gene,WT,C KO~A,1,0~S,1,1 == WT: stable A & S # "C KO" [C=0]: stable !A & S
        name,C KO,A~x,0,1~y,1,0 == x: stable A # y [C=0]: stable !A
        name,A~C KO,0 == "C KO": stable !A
        "","S","B.2"~"x",0,1 == x: stable !S & "B-2"
        B2,B-2~0,1 == row-2: stable "B-2"
        ID,S,A~x,*,T~y,<NA>,F~z,None,t == x: stable A # y: stable !A # z: stable A
        Cell type,S,A~x,0,1 == x: stable !S & A
        name,S,A~x,0,1~y,1,0~Total,1,1 == x: stable !S & A # y: stable S & !A
        """)
    void namesMutantsAndCellsHaveManySpellings(String table, String properties) throws IOException {
        assertReads(table, properties);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==", quoteCharacter = '`', textBlock = """
        TR:x:CellLine,TR:S,DA:A,DV:A~1,1,0,0~1,0,0,0~1,1,15,1~1,0,15,0 == S: series S & !A ; S & A # untreated: series !S & !A ; !S & !A
        TR:Ci,TR:NOINHIB,DA:ALL,DV:A~1,0,5,1~1,0,0,0 == Ci [C=0]: series !A ; A
        TR.C.Inhibitors,TR.B.2.Stimuli,DA.ALL,DV.A~0,1,0,0~0,1,5,1~0,1,5,1 == B-2 ["B-2"=1]: series !A ; A
        TR:S,DA:A,DA:C,DV:A,DV:C~1,0,0,0,0~1,9,5,1,2 == S: series S & !A & C = 0 ; S & C = 2 ; S & A
        TR:drug,DA:ALL,DV:A~0,0,0~0,1,1~1,0,1~1,1,0 == untreated: series !A ; A # drug: series A ; !A
        """)
    void midasHasASeriesForEachTreatment(String table, String properties) throws IOException {
        assertReads(table, properties);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==", quoteCharacter = '`', textBlock = """
        x,y,~S,0,1~A,1,1 == cell A1: 'x' starts a header that has one title too few
        name,S,A,~x,1,0,1~y,0,0,1 == one title too few
        S,C~1,0,~2,1, == one title too few
        gene,1,2,3~A,0,1,0 == cell B1: '1' and the numbers beside it may be times
        gene,T1,T2~A,0,1 == may be times
        tissue,gene,value~x,S,1~x,A,1~y,C,2 == cell A2: 'x' may name an observation or describe a gene
        sample,gene,value~x,S,1~x,S,0 == cell C3: '0' is a second level of S
        time,gene,x,y~0,A,1,0~1,A,0,0 == needs the title 'value'
        mutant,A~C,0 == a column 'hold'
        mutant,A~Q KO,0 == holds Q, which is no component
        name,notes,A~x,C KO,0 == cell B2: 'C KO' looks like a perturbation
        name S A~x 0 1~y 1 == t.txt:3: the row has 2 cells
        TR:S,DA:ALL,DV:A~1,0,0~1,0,1 == replicates
        TR:S,DA:C,DV:A~1,0,0 == has no times
        gene,x~A,high == cell B2: 'high' is no level
        exp(x).~obs_vlabel(x,s,1). == ModRev
        Condition~-~Response~S:1→A:1~Weight:1 == Gitsbe
        """)
    void twoReadingsStop(String table, String words) throws IOException {
        run(table).refused(2, words);
    }

    @Test
    void oneNoteSaysHowItWasRead() throws IOException {
        assertThat(run("Levels~name,time,A,B.2,Q~x,,1,0,0~y,0,0,0,0~y,1,1,1,1").err())
                .contains(
                        "t.txt: read as a row for each observation: 1 stable state and 1 series, of 2 of the 4 components; B.2 is B-2; left out: 1 row above the header, 1 column\n");
    }

    @Test
    void theWildTypeWinsOverHold() throws IOException {
        assertReads(
                "name,hold,A~x,WT,1~y,,1~z,C=2,1",
                "x: stable A # y [C=0]: stable A # z [C=2]: stable A",
                "--hold",
                "C=0");
        assertReads("name,hold,time,A~x,wild type,0,1~,,1,0", "x: series A ; !A", "--hold", "C=0");
    }

    @Test
    @Tag("slow")
    void aTableMayHaveAllGenesInEitherDirection() throws IOException {
        List<String> genes = IntStream.range(0, 20_000)
                .mapToObj(gene -> gene == 19_000 ? "A" : "g" + gene)
                .toList();
        String wide = "name;" + String.join(";", genes) + "~x" + ";1".repeat(genes.size());
        String tall = "gene;x~" + String.join(";1~", genes) + ";1";
        for (String table : List.of(wide, tall)) {
            assertReads(table, "x: stable A");
            assertThat(run(table).err()).contains("19,999").hasLineCount(2);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==", quoteCharacter = '`', textBlock = """
        gene,day,night~A,0,1~S,1,0 == day: stable !A & S # night: stable A & !S
        gene,WT,KO~A,0,1 == WT: stable !A # KO: stable A
        gene,mutant~A,0~S,1 == mutant: stable !A & S
        name,genotype,A~x,Col-0,1 == x: stable A
        genotype,treatment,A~WT,C KO,1 == "C KO" [C=0]: stable A
        gene,stage,value~A,0,1~S,0,0~A,1,0~S,1,1 == 0: stable A & !S # 1: stable !A & S
        """)
    void aTitleIsJudgedByItsCellsToo(String table, String properties) throws IOException {
        assertReads(table, properties);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==", quoteCharacter = '`', textBlock = """
        gene,WT_0,WT_30~A,0,1 == may be times
        gene,WT0h,WT8h~A,0,1 == may be times
        gene,ZT0,ZT4~A,0,1 == may be times
        gene,0',15'~A,0,1 == may be times
        gene,0 months,3 months~A,0,1 == may be times
        gene,2024-01-01,2024-02-01~A,0,1 == may be times
        gene,0h,1h30,2h~A,0,1,0 == may be times
        gene,WT.1.0h,WT.1.8h,WT.2.0h,WT.2.8h~A,0,1,0,1 == may be times
        condition,day,A~naive,0,0~Th1,3,1 == names no series
        ,C KO,~gene,0h,5h~A,0,1 == titles in row 1 are left out
        genotype,sample,A~C KO,s1,0~,s2,1 == if it is merged
        gene,level,confidence~A,1,1~S,0,1 == each is read as an observation
        """)
    void aDoubtIsNeverSilent(String table, String doubt) throws IOException {
        assertThat(run(table).err()).contains(doubt);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gene,s0,s1,s2~A,0,1,0", "gene,GSM100,GSM230~A,0,1", "gene,x_24h,y_24h~A,0,1"})
    void ordinaryNamesRaiseNoDoubt(String table) throws IOException {
        assertThat(run(table).ok().err()).doesNotContain("warning");
    }
}

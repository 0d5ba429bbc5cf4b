package org.equidyn.cli.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.cli.Run;
import org.equidyn.core.release.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One table of observations, as people save it. In the sources a slash ends a line. */
class ObservationsTest {
    private static final List<String> LINES = List.of(
            "rest: stable CI = 2 & Cro < 2",
            "\"no Cro\" [Cro=0]: stable !N",
            "rise: series CI = 0 & !N ; Cro >= 1 & N");

    @TempDir
    private Path folder;

    private Run run(byte[] table) throws IOException {
        return Run.of(
                "scan",
                Project.example("lambda"),
                "--json",
                "--observations",
                Files.write(folder.resolve("t.csv"), table));
    }

    private Run run(String table) throws IOException {
        return run(table.replace("/", "\n").getBytes(UTF_8));
    }

    private static List<String> lines(Run run) {
        return run.ok().json().get("properties").findValuesAsText("line");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,hold,time,CI,Cro,N/rest,,,2,0..1,/no Cro,Cro=0,,?,NA,0/rise,,0,0,,0/rise,,5,,1..3,1",
                "Lambda, by strain;;/;;;;;/NAME;Hold;Time (min);ci;CRO; n /rest;WT;;2,0;0..1;/;;;;;/no Cro;cro = 0;;;;FALSE/rise;;10;;on;TRUE/;;9,5;0.0;;off/",
                "name,hold,time,CI,Cro,N/rest,,,2.00E+00,0..1,/no Cro,Cro=0,,,,0/rise,,0E+00,0,,0/RISE,,1E+01,,1..3,1",
                "name\thold\ttime\tCI\tCro\tN\t\t/rest\t\t\t2\t0..1/no Cro\tCro=0\t\t\t\t0/rise\t\t0\t0\t\t0/name\thold\ttime\tCI\tCro\tN/rise\t\t2h\t\t1..3\t1",
                "Measured levels/gene,rest,no Cro,rise,rise/hold,,Cro=0,,/time,,,0,1/CI,2,,0,/Cro,0..1,,,1..3/N,,0,0,1",
                "name|rest|no Cro|rise|rise/CI|2||0|/Cro|0..1|||on/N||0|0|1/time|||0|1/hold||Cro=0"
            })
    void everyLayoutSaysTheSame(String table) throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16", "windows-1252")) {
            Run run = run(table.replace("/", "\r\n").getBytes(Charset.forName(charset)));
            assertThat(lines(run)).isEqualTo(LINES);
            assertThat(run.err().lines())
                    .singleElement()
                    .asString()
                    .contains("2 stable states and 1 series, of 3 of the 4 components");
        }
    }

    @Test
    void observationsWithoutNamesAreCalledByTheirPlace() throws IOException {
        assertThat(lines(run("CI/2/0"))).containsExactly("row-2: stable CI = 2", "row-3: stable CI = 0");
        assertThat(lines(run("CI,2,0"))).containsExactly("column-B: stable CI = 2", "column-C: stable CI = 0");
        assertThat(lines(run("\"\",CI,N/\"a\",2,0"))).containsExactly("a: stable CI = 2 & !N");
        assertThat(lines(run("time,N/2,1/1,0"))).containsExactly("row-2: series !N ; N");
    }

    @Test
    void mutantsMayBeNamedAfterGenes() throws IOException {
        assertThat(lines(run("name,N/CI,1/Cro,0"))).containsExactly("CI: stable N", "Cro: stable !N");
        assertThat(lines(run("Gene,CI,Cro/N,1,0"))).containsExactly("CI: stable N", "Cro: stable !N");
        assertThat(run("Gene,CI,Cro/N,1,0").err()).contains("each column is read as an observation");
        assertThat(lines(run("name,WT,Cro/CI,2,0/N,0,0")))
                .containsExactly("WT: stable CI = 2 & !N", "Cro: stable CI = 0 & !N");
        run(",N,CII/CI,1,0/Cro,0,1").refused(2, "cell A1", "both name components");
    }

    @Test
    void whatIsNoComponentIsLeftOutWithTheNearName() throws IOException {
        assertThat(run("CI,Cor,N/2,0,0").ok().err()).contains("column 'Cor' (cell B1)", "did you mean Cro?");
        assertThat(run(",a/Cor,0/CI,2/N,0").ok().err()).contains("row 'Cor' (cell A2)", "did you mean Cro?");
    }

    @Test
    void theExactNameWinsOverOneInAnotherCase() throws IOException {
        for (String table : List.of("ci,N,CI/0,0,2", "gene,row-2/CI,2/N,0/ci,0")) {
            Run run = run(table);
            assertThat(lines(run)).singleElement().asString().contains("CI = 2");
            assertThat(run.err()).contains("'ci' is taken for another gene than CI");
        }
    }

    /** Under a comma, a row with blank cells is one cell that names a component. */
    @Test
    void aLongTableWithBlankRowsKeepsItsSeparator() throws IOException {
        String others = IntStream.range(0, 3000)
                .mapToObj(gene -> "g" + gene + "\t0\t1\t0\t1/")
                .collect(Collectors.joining());
        assertThat(lines(run("gene\ta\tb\tc\td/CI\t2\t0\t1\t0/" + others + "N\t\t\t\t/Cro\t\t\t\t")))
                .hasSize(4);
    }

    @Test
    void aSeriesThatLacksATimeGetsAWarning() throws IOException {
        assertThat(run("name,time,CI,N/a,0,0,0/a,,1,1").ok().err())
                .contains("cell A3 has the name of a series but no time", "has one time");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CI,N/2,0/1,0.73                  | t.csv:3: cell B3: '0.73' is a measured value, but levels are needed
            x,a,b/CI,2,1/N,0,-1.5            | t.csv:3: cell C3: '-1.5' is a measured value
            CI,N/3,0                         | cell A2: '3' is too high
            CI,N/high,0                      | cell A2: 'high' is no level
            Ci,N,ci/1,0,1                    | cell C1: 'ci' is a title for the second time
            CI,N,hold/1,0,Cor=1              | did you mean Cro?
            CI,N,hold/1,0,Cro                | no perturbation
            CI,N,time/1,0,1/0,0,1            | cell C3: '1' is twice a time
            CI,N,time/1,0,30/0,0,1 h         | another unit
            CI,N,time/1,0,early              | no time
            name,hold,time,CI,N/a,N=1,0,1,1/a,N=0,1,1,0 | different perturbations
            CI,N                             | no observation
            Cor,Q/1,0                        | names a component
            CI,N/1,"0/1,1/0,0/               | never closed
            """)
    void aMistakeIsNamedWithItsCell(String table, String words) throws IOException {
        run(table).refused(2, words);
    }
}

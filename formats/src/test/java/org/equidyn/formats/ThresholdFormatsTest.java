package org.equidyn.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.equidyn.core.Network;
import org.equidyn.core.Thresholds;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.twin.RandomNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unknown thresholds in {@code .regnet} and the JSON model, and DSGRN's networks. */
class ThresholdFormatsTest {
    private static final String TWO = "component A 3~component B 2~";

    private static List<String> requirements(Network network) {
        return NetworkFile.of(network)
                .toText(Format.REGNET)
                .lines()
                .filter(line -> line.startsWith("require"))
                .toList();
    }

    private static Network dsgrn(String text) {
        return NetworkFile.parse(text, Format.DSGRN).network();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            value = {"? / 1..3", "1..2 / 1..2", "1, 3 / 1,3", "2..2 / 2", "3 / 3"})
    void anEdgeMayHaveSeveralThresholds(String written, String possible) {
        String json =
                "{'components': [{'name': 'A', 'max': 3}], 'edges': [{'source': 'A', 'target': 'A', 'threshold': '%s'}]}";
        for (NetworkFile file : List.of(
                Texts.read(Format.REGNET, TWO + "A -> B @" + written),
                Texts.read(Format.JSON, json.formatted(written).replace('\'', '"')))) {
            Thresholds thresholds = file.network().thresholds();
            assertThat(thresholds.possible(thresholds.graph().regulations().get(0)))
                    .hasToString(possible);
        }
    }

    @Test
    void aRequirementNamesTheSidesOfAnUnknownThreshold() {
        Network network = Texts.read(Format.REGNET, TWO + "A -> B @2..3~require B[A] > B[A=1]")
                .network();
        assertThat(NetworkFile.of(network).toText(Format.REGNET)).contains("A -> B @2..3", "require B[A=3] > B[A=1]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            quoteCharacter = '`',
            value = {
                "A -> B @?~B := 1 if A >= 2 / f:4: the rules of B cannot depend on A, whose threshold on it is unknown",
                "A -> B @?~B := 1 / f:4: A -> B has an unknown threshold, so B needs an open parameter",
                "A -> B @?~require B[A=2] = 1 / f:4: A=2 may lie on either side of the unknown threshold of A -> B",
                "A -> B @1..2~A -> B @3 / f:3: A -> B has several edges",
                "A -> B @2..4 / f:3: A -> B: the thresholds 2..4 are not within 1..3",
                "A -> B @0..2 / f:3: A -> B: threshold 0 is outside 1..3",
                "A -> B @3..2 / f:3:9: the range 3..2 is empty",
                "thresholds distinct~A -> B @? / f:1: with distinct thresholds, the highest level of A is its number of edges out, 1",
                "thresholds any / f:3:12: expected 'distinct'"
            })
    void whatHasNoMeaningOnEveryGraphIsRefused(String lines, String message) {
        Texts.assertRefused(Format.REGNET, TWO + lines, message);
    }

    @Test
    void aDistinctThresholdCannotBeGiven() {
        Texts.assertRefused(
                Format.REGNET,
                "thresholds distinct~component A~component B~A -> A @?~A -> B",
                "f:5: distinct thresholds come in any order, so that of A -> B must be written as ?");
    }

    @Test
    void randomNetworksComeBackFromBothFormats() {
        for (long seed = 0; seed < 300; seed++) {
            Network network = RandomNetworks.withUnknownThresholds(new Random(seed), 4, 12);
            for (Format format : List.of(Format.REGNET, Format.JSON)) {
                Network back = NetworkFile.parse(NetworkFile.of(network).toText(format), format)
                        .network();
                assertThat(back.graph()).isEqualTo(network.graph());
                assertThat(RoundTripTest.edges(back)).isEqualTo(RoundTripTest.edges(network));
                assertThat(Texts.sameLevels(network, back)).isTrue();
                assertThat(requirements(back)).isEqualTo(requirements(network));
            }
        }
    }

    @Test
    void otherFormatsRefuseUnknownThresholds() {
        NetworkFile file = Texts.read(Format.REGNET, TWO + "A -> B @?");
        for (Format format : List.of(Format.SBML, Format.GINML, Format.AEON, Format.BNET)) {
            assertThatThrownBy(() -> file.toText(format))
                    .hasMessageContainingAll("cannot hold unknown thresholds", "A -> B");
        }
        assertThat(file.toText(Format.DOT)).contains("label=\"?\"");
    }

    @Test
    void dsgrnGivesSignsLevelsAndTheRequirementsOfItsFlagE() {
        assertThat(NetworkFile.of(dsgrn(". a note\n@ another\nx : x + y : E\n\"y : (~x)y\"\nz\n"))
                        .toText(Format.REGNET))
                .isEqualTo("""
                        thresholds distinct
                        component x 2
                        component y 2
                        component z
                        x -> x @?
                        y -> x @?
                        x -|? y @?
                        y ->? y @?
                        require x[] = 0
                        require x[x=2, y=2] = 2
                        """);
        assertThat(NetworkFile.of(dsgrn("Ash : (~Birch) : E\nBirch : (Ash) : E"))
                        .toText(Format.REGNET))
                .isEqualTo("component Ash\ncomponent Birch\nBirch -| Ash\nAsh -> Birch\n");
    }

    @Test
    void dsgrnIsKnownByItsContentButNotInASifWhoseNamesHaveColons() {
        assertThat(Texts.read("n.txt", "X1 : (X1)(~X2)\nX2 : X1\n".getBytes(UTF_8))
                        .format())
                .isEqualTo(Format.DSGRN);
        assertThat(Texts.read("n.sif", "CHEBI:15422 pp P00533\n".getBytes(UTF_8))
                        .format())
                .isEqualTo(Format.SIF);
    }

    @Test
    void aNoteSaysWhereDsgrnDiffers() {
        Function<String, List<String>> notes = first ->
                NetworkFile.parse(first + "\nb : a\nc : a\nd", Format.DSGRN).warnings();
        assertThat(notes.apply("a : (b + c)d")).singleElement().asString().contains("a has 3 regulators", "fewer");
        assertThat(notes.apply("a : (b + c)d : M")).isEmpty();
        assertThat(notes.apply("a : (~a)b")).singleElement().asString().contains("a represses itself", "thin state");
        assertThat(notes.apply("a : a + ~b")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            quoteCharacter = '`',
            value = {
                "a : a : B / flag B, for Boolean parameters, is not supported",
                "a : a : X / unknown flag X",
                "a : a + a / a regulates a twice",
                "a : <a> / decay terms",
                "a : [a, a] / modification pairs",
                "a : ~(a) / applies ~ to the next name only",
                "a : (a / expected ')'",
                "a : a & a / expected a name but found '&'",
                "a : b / unknown component b",
                "a b / expected ':' and the regulators"
            })
    void dsgrnRefusesByName(String text, String message) {
        assertThatThrownBy(() -> dsgrn(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("line 1", message);
    }
}

package org.equidyn.enumerate.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.Component;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Model;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.twin.PlainModel;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.observations.ObservationTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The columns {@code start} and {@code expect}. A tilde ends a row, a semicolon a cell, and a hash parts two properties. */
class MutantTableTest {
    private static final RegulatoryGraph GRAPH = new RegulatoryGraph(
            List.of(new Component("S", 1, true), new Component("A", 1), new Component("C", 2)), List.of());

    private static ObservationTable table(String text, RegulatoryGraph graph) {
        SortedMap<Integer, List<String>> rows = new TreeMap<>();
        text.replace('~', '\n').lines().forEach(line -> rows.put(rows.size() + 1, List.of(line.split(";", -1))));
        return ObservationTable.of(rows, graph);
    }

    private static String lines(List<Property> properties) {
        return properties.stream().map(Property::toString).collect(Collectors.joining(" # "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==", quoteCharacter = '`', textBlock = """
        name;expect;S;A~x;Never;1;0~y;;1;0~z;some;;1 == x: not stable S & !A # y: stable S & !A # z: stable A
        name;expect;S;A~x;always;1;1 == x: stable S & A # x-always: not stable S & !A
        name;expect;S;A~x;always;1; == x: stable S
        name;start;A~x;C=1,*=0;1~y;-;0 == x: series C = 1 & !A ; stable: A # y: stable !A
        name;hold;start;A~x;C=1..2;*=0;1 == x [C=1..2]: series !A & C = 1 ; stable: A
        gene;x;y~start;A=1;~expect;never;~A;0;1~C;1;1 == x: not series A ; stable: !A & C = 1 # y: stable A & C = 1
        gene;x;y~A;0;1~C;1;1~expect;never;~start;A=1; == x: not series A ; stable: !A & C = 1 # y: stable A & C = 1
        expect;never;~gene;x;y~A;0;1~C;1;1 == x: not stable !A & C = 1 # y: stable A & C = 1
        sample;start;expect;gene;value~x;A=1;never;A;0~x;A=1;never;C;1~y;;;A;1 == x: not series A ; stable: !A & C = 1 # y: stable A
        expect;gene;value~never;A;0~never;C;1 == row-2: not stable !A & C = 1
        gene;start;end~A;0;1~C;1;2 == start: stable !A & C = 1 # end: stable A & C = 2
        start;gene;x;y~1200;A;0;1~5100;C;1;2 == x: stable !A & C = 1 # y: stable A & C = 2
        name;time;expect;A~x;0;;0~x;1;;1~y;;never;1 == x: series !A ; A # y: not stable A
        """)
    void everyLayoutTakesThem(String table, String properties) {
        assertThat(lines(table(table, GRAPH).properties())).isEqualTo(properties);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==", quoteCharacter = '`', textBlock = """
        expect;A~often;1 == cell A2: 'often' is none of
        expect;A~none;1 == cell A2: 'none' is none of
        A;start~1;B=1 == cell B2: 'B=1' is no start
        A;start~1;C=3 == C has the levels 0..2
        S;A;start~1;1;S=0 == cell C2: 'S=0' gives the input S another level than cell A2
        time;A;start~0;1;~1;0;A=1 == cell C3: 'A=1' stands beside a time
        gene;0h;8h~expect;never;~A;0;1~C;0;0 == cell B2: 'never' stands beside a time
        A;expect;expect~1;some;some == cell C1: 'expect' is a title for the second time
        hold;A~C=on;1 == or in a range
        """)
    void aBadCellIsNamed(String table, String message) {
        assertThatThrownBy(() -> table(table, GRAPH))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aComponentKeepsItsName() {
        RegulatoryGraph graph =
                new RegulatoryGraph(List.of(new Component("Start", 1), new Component("expect", 1)), List.of());
        assertThat(lines(table("name;start;expect~x;1;0", graph).properties())).isEqualTo("x: stable Start & !expect");
        assertThat(lines(table("name;start state;expectation;Start~x;expect=1;never;0", graph)
                        .properties()))
                .isEqualTo("x: not series expect ; stable: !Start");
    }

    @Test
    void rowsMeanWhatTheDefinitionSays() {
        Set<String> seen = new HashSet<>();
        for (long seed = 0; seed < 600; seed++) {
            Random random = new Random(seed * 7919);
            RegulatoryGraph graph = RandomNetworks.graph(random, RandomNetworks.components(random, 4, 2), 12);
            Model model = RandomNetworks.model(random, graph);
            UpdateScheme scheme = UpdateScheme.values()[random.nextInt(2)];
            Map<Integer, LevelSet> own = ranges(random, graph, 0.15);
            Map<Integer, LevelSet> outer = ranges(random, graph, 0.15);
            Map<Integer, LevelSet> row = ranges(random, graph, 0.4);
            Map<Integer, LevelSet> start = ranges(random, graph, 0.5);
            start.keySet().removeIf(v -> graph.component(v).input() && row.containsKey(v));
            String expect = List.of("some", "always", "never").get(random.nextInt(3));
            List<String> titles = new ArrayList<>(List.of("name", "hold", "start", "expect"));
            List<String> cells = new ArrayList<>(List.of("x", text(own, graph), text(start, graph), expect));
            for (int v = 0; v < graph.size(); v++) {
                titles.add(graph.component(v).name());
                cells.add(row.containsKey(v) ? row.get(v).toString() : "?");
            }
            String text = String.join(";", titles) + "~" + String.join(";", cells);
            Scan.Builder scan = Scan.of(Space.of(model.toNetwork())).update(scheme);
            table(text, graph)
                    .properties(outer.isEmpty() ? Perturbation.NONE : Perturbation.parse(text(outer, graph), graph))
                    .forEach(scan::require);
            Map<Integer, LevelSet> held = new HashMap<>(outer);
            held.putAll(own);
            boolean holds = holds(new PlainSystem(PlainModel.of(model), scheme, held), graph, held, start, row, expect);
            assertThat(!scan.build().run().passing().isZero())
                    .as("seed %d: %s", seed, text)
                    .isEqualTo(holds);
            seen.add(expect + holds);
        }
        assertThat(seen).hasSize(6);
    }

    private static boolean holds(
            PlainSystem system,
            RegulatoryGraph graph,
            Map<Integer, LevelSet> held,
            Map<Integer, LevelSet> start,
            Map<Integer, LevelSet> row,
            String expect) {
        Set<Integer> first = system.where(s -> start.keySet().stream().allMatch(v -> {
            LevelSet range = held.getOrDefault(v, start.get(v));
            return IntStream.of(start.get(v).toArray())
                    .anyMatch(level -> Math.max(range.min(), Math.min(range.max(), level))
                            == system.states.get(s)[v]);
        }));
        List<Boolean> alike = new ArrayList<>();
        for (int s : system.after(first)) {
            IntPredicate meets = v -> row.get(v).contains(system.states.get(s)[v]);
            if (system.isStable(s)
                    && row.keySet().stream()
                            .filter(v -> graph.component(v).input())
                            .allMatch(meets::test)) {
                alike.add(row.keySet().stream().allMatch(meets::test));
            }
        }
        return expect.equals("never")
                ? !alike.contains(true)
                : alike.contains(true) && (expect.equals("some") || !alike.contains(false));
    }

    private static Map<Integer, LevelSet> ranges(Random random, RegulatoryGraph graph, double share) {
        Map<Integer, LevelSet> ranges = new TreeMap<>();
        IntStream.range(0, graph.size())
                .filter(v -> random.nextDouble() < share)
                .forEach(v -> ranges.put(v, RandomProperties.range(random, graph, v)));
        return ranges;
    }

    private static String text(Map<Integer, LevelSet> ranges, RegulatoryGraph graph) {
        return ranges.entrySet().stream()
                .map(one -> graph.component(one.getKey()).name() + "=" + one.getValue())
                .collect(Collectors.joining(","));
    }
}

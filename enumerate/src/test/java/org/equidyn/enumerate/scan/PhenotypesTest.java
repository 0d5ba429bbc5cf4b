package org.equidyn.enumerate.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.equidyn.core.Component;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Model;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.names.Names;
import org.equidyn.core.twin.PlainModel;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.enumerate.run.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The attractors that random models reach from random starts, and their groups, against the slow twin. */
class PhenotypesTest {
    private static final int CASES = Integer.getInteger("equidyn.cases", 150);

    @ParameterizedTest
    @EnumSource(UpdateScheme.class)
    void theReachableAttractorsAreCountedAndGrouped(UpdateScheme scheme) {
        int narrowed = 0;
        for (long seed = 0; seed < CASES; seed++) {
            try {
                narrowed += compare(new Random(seed * 104_729), scheme) ? 1 : 0;
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
        assertThat(narrowed).as("cases in which an attractor is out of reach").isGreaterThan(CASES / 10);
    }

    private static boolean compare(Random random, UpdateScheme scheme) {
        RegulatoryGraph graph = RandomNetworks.graph(random, RandomNetworks.components(random, 4, 2), 12);
        Model model = RandomNetworks.model(random, graph);
        Execution execution = Execution.defaults().withThreads(1 + random.nextInt(2));
        boolean holding = random.nextInt(4) == 0;
        Perturbation held = holding ? Perturbation.of(Map.of(graph.component(0).name(), 1), graph) : Perturbation.NONE;
        PlainSystem system =
                new PlainSystem(PlainModel.of(model), scheme, holding ? Map.of(0, LevelSet.of(1)) : Map.of());
        List<LevelSet> levels = new ArrayList<>();
        Start start = start(random, graph, levels);
        Set<Integer> reached = system.after(system.where(s -> IntStream.range(holding ? 1 : 0, graph.size())
                .allMatch(v -> levels.get(v).contains(system.states.get(s)[v]))));
        List<AttractorList.Attractor> expected = system.terminalComponents().stream()
                .filter(reached::containsAll)
                .map(states -> new AttractorList.Attractor(
                        BigInteger.valueOf(states.size()),
                        IntStream.range(0, graph.size())
                                .mapToObj(v -> LevelSet.of(states.stream()
                                        .mapToInt(s -> system.states.get(s)[v])
                                        .toArray()))
                                .toList()))
                .toList();
        AttractorList found = AttractorList.of(model, scheme, held, start, 1000, execution);
        assertThat(found.first()).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(found.stable())
                .isEqualTo(expected.stream()
                        .filter(one -> one.states().equals(BigInteger.ONE))
                        .count());
        assertThat(found.stable().add(found.cyclic())).isEqualTo(expected.size());

        List<String> names = new ArrayList<>(Names.of(graph));
        Collections.shuffle(names, random);
        List<String> shown = names.subList(0, 1 + random.nextInt(names.size()));
        int limit = Math.min(random.nextInt(3), expected.size());
        assertThat(Phenotypes.of(model, scheme, held, start, shown, limit, execution))
                .isEqualTo(new Phenotypes(
                        new AttractorList(
                                found.stable(), found.cyclic(), found.first().subList(0, limit)),
                        groups(expected, shown, graph)));
        return expected.size() < system.attractors();
    }

    /** A start; each component's levels in it are added to a list. */
    private static Start start(Random random, RegulatoryGraph graph, List<LevelSet> levels) {
        boolean anywhere = random.nextInt(6) == 0;
        List<String> given = new ArrayList<>((!anywhere && random.nextBoolean()) ? List.of("*=0") : List.of());
        boolean star = !given.isEmpty();
        for (Component component : graph.components()) {
            int low = random.nextInt(component.maxLevel() + 1);
            int high = Math.min(component.maxLevel(), low + random.nextInt(4) / 3);
            if (!anywhere && random.nextInt(3) > 0) {
                given.add(component.name() + "=" + low + ".." + high);
                levels.add(LevelSet.range(low, high));
            } else {
                levels.add(LevelSet.range(0, (star && !component.input()) ? 0 : component.maxLevel()));
            }
        }
        return given.isEmpty() ? Start.ANYWHERE : Start.parse(String.join(",", given), graph);
    }

    private static List<Phenotypes.Phenotype> groups(
            List<AttractorList.Attractor> attractors, List<String> shown, RegulatoryGraph graph) {
        Map<int[], Phenotypes.Phenotype> groups = new TreeMap<>(Arrays::compare);
        for (AttractorList.Attractor attractor : attractors) {
            Map<String, LevelSet> levels = new LinkedHashMap<>();
            shown.forEach(name -> levels.put(name, attractor.levels().get(graph.indexOf(name))));
            groups.merge(
                    levels.values().stream()
                            .flatMapToInt(range -> IntStream.of(range.min(), range.max()))
                            .toArray(),
                    new Phenotypes.Phenotype(levels, BigInteger.ONE),
                    (old, one) ->
                            new Phenotypes.Phenotype(levels, old.attractors().add(BigInteger.ONE)));
        }
        return List.copyOf(groups.values());
    }
}

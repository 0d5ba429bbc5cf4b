package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.encoding.Indicators;
import org.equidyn.checker.plan.Candidates;
import org.equidyn.checker.plan.SpaceTables;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.table.TableSpace;

/** Sets of classes on one graph, where they are in the lexicographic order of their live indicators. */
final class OneGraphSets extends ClassSets {
    private static final int REMEMBERED_TABLES = 1 << 16;

    OneGraphSets(SpaceTables tables, Indicators indicators, BddStore store) {
        super(tables, indicators, store);
    }

    @Override
    Bdd admissible(IntFunction<TableSpace> spaces) {
        return product(place ->
                components.get(place).admissible(spaces.apply(place), tables.diagram(place, spaces.apply(place))));
    }

    @Override
    Bdd onePerClass(Bdd all) {
        return store.constant(true);
    }

    /** The live indicators, the most significant first. */
    private int[] inClassOrder() {
        return IntStream.range(0, components.size())
                .flatMap(place -> Arrays.stream(indicators.of(family.component(place))))
                .filter(this::isLive)
                .toArray();
    }

    @Override
    Bdd from(Candidates candidates, BigInteger number) {
        BigInteger[] digits = candidates.radix().digits(number);
        int[][] chosen = new int[digits.length][];
        Arrays.setAll(
                chosen,
                place -> candidates
                        .components()
                        .get(place)
                        .candidates()
                        .cursor(digits[place])
                        .table());
        BitSet point = point(new int[0], chosen);
        int[] order = inClassOrder();
        BddStore.Scope scope = store.scope();
        Bdd from = store.constant(true);
        for (int place = order.length - 1; place >= 0; place--) {
            Bdd indicator = store.variable(order[place]);
            from = scope.result(point.get(order[place]) ? indicator.and(from) : indicator.or(from));
        }
        return from;
    }

    @Override
    List<Part> halves(Candidates candidates, Part part) {
        Bdd indicator = store.variable(inClassOrder()[part.agreed()]);
        return Stream.of(part.set().minus(indicator), part.set().and(indicator))
                .map(half -> new Part(half, part.range(), part.agreed() + 1))
                .toList();
    }

    /** A number is a sum with a term for each component, and neighbours share most terms. */
    @Override
    Function<BitSet, BigInteger> numbering(Candidates candidates) {
        List<Function<BitSet, BigInteger>> terms = new ArrayList<>();
        BigInteger weight = BigInteger.ONE;
        for (int place = components.size() - 1; place >= 0; place--) {
            TableIndex index = candidates.components().get(place).candidates();
            terms.add(term(place, index, weight));
            weight = weight.multiply(index.size());
        }
        return point -> {
            BigInteger sum = BigInteger.ZERO;
            for (Function<BitSet, BigInteger> term : terms) {
                sum = sum.add(term.apply(point));
            }
            return sum;
        };
    }

    private Function<BitSet, BigInteger> term(int place, TableIndex index, BigInteger weight) {
        int start = indicators.first(family.component(place), 0);
        int end = start + indicators.of(family.component(place)).length;
        Map<BitSet, BigInteger> known = new HashMap<>();
        return point -> {
            if (known.size() > REMEMBERED_TABLES / components.size()) {
                known.clear();
            }
            return known.computeIfAbsent(
                    point.get(start, end),
                    own -> index.indexOf(components.get(place).table(point)).multiply(weight));
        };
    }
}

package org.equidyn.space.thresholds;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equidyn.core.LevelSet;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.index.MixedRadix;
import org.equidyn.space.index.TableIndex;

/**
 * Consecutive classes that have the same strata, and their acting edges at the same thresholds. They are a product, as the
 * classes of one graph are. Immutable.
 */
public final class Cell {
    private final GraphFamily family;
    private final List<Stratum> strata;
    private final LevelSet[] choices;
    private final int[] first;
    private final List<TableIndex> classes = new ArrayList<>();
    private final MixedRadix radix;
    private final BigInteger arrangements;
    private final Range range;

    /** The cell that starts at a class's number. Of the thresholds, only those of acting edges are read. */
    Cell(GraphFamily family, List<Stratum> strata, int[] thresholds, BigInteger start) {
        this.family = family;
        this.strata = strata;
        first = thresholds.clone();
        choices = new LevelSet[first.length];
        BigInteger product = BigInteger.ONE;
        for (ThresholdGroup group : family.groups()) {
            Arrays.stream(group.others(this::acts)).forEach(edge -> choices[edge] = LevelSet.of(first[edge]));
            LevelSet left = group.left(this::acts, first);
            int[] silent = group.others(edge -> !acts(edge));

            LevelSet free = left;
            if (group.own() >= 0) {
                choices[group.own()] =
                        left.and(strata.get(family.place(group.own())).own());
                first[group.own()] = choices[group.own()].min();
                free = left.minus(LevelSet.of(first[group.own()]));
            }
            LevelSet theirs = group.own() >= 0 && acts(group.own()) ? free : left;
            Arrays.stream(silent).forEach(edge -> choices[edge] = theirs);
            Placements others = new Placements(silent, free);
            others.write(BigInteger.ZERO, first);
            product = product.multiply(others.size());
        }
        arrangements = product;
        for (int place = 0; place < strata.size(); place++) {
            classes.add(strata.get(place).classes(own(place)));
        }
        radix = new MixedRadix(classes.size(), place -> classes.get(place).size());
        range = new Range(start, start.add(radix.size()));
    }

    /** Its classes' numbers. */
    public Range range() {
        return range;
    }

    /** Its strata, by place. */
    public List<Stratum> strata() {
        return strata;
    }

    public boolean acts(int edge) {
        return acts(family, strata, edge);
    }

    static boolean acts(GraphFamily family, List<Stratum> strata, int edge) {
        int place = family.place(edge);
        return family.open().get(place).has(strata.get(place).acting(), edge);
    }

    /** The thresholds that the acting edges leave to an edge. */
    public LevelSet choices(int edge) {
        return choices[edge];
    }

    /** The own thresholds at which the component at a place has members. */
    public LevelSet own(int place) {
        int edge = family.open().get(place).ownEdge();
        return edge < 0 ? LevelSet.of(ComponentFamily.KNOWN) : choices[edge];
    }

    /** The thresholds of the representatives: the least for each own edge, and then for each other silent one. */
    public int[] thresholds() {
        return first.clone();
    }

    /** The classes of the component at a place, with their members at all of {@link #own}. */
    public TableIndex classes(int place) {
        return classes.get(place);
    }

    /** The ways to place the silent edges between different components, each of which repeats every class's members. */
    public BigInteger arrangements() {
        return arrangements;
    }

    /** For the class with a number, its number in each stratum. */
    public BigInteger[] digits(BigInteger number) {
        return radix.digits(number.subtract(range.from()));
    }
}

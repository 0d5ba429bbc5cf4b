package org.equidyn.enumerate;

import java.math.BigInteger;
import java.util.Arrays;
import org.equidyn.core.Model;
import org.equidyn.space.thresholds.GraphFamily;
import org.jspecify.annotations.Nullable;

/** A class of parametrizations that have one transition system. Immutable. */
public final class DynamicsClass {
    private final GraphFamily family;
    private final BigInteger index;
    private final BigInteger size;
    private final int[] thresholds;
    private final int[][] tables;

    DynamicsClass(GraphFamily family, BigInteger index, BigInteger size, int[] thresholds, int[][] tables) {
        this.thresholds = thresholds;
        this.family = family;
        this.index = index;
        this.size = size;
        this.tables = tables;
    }

    /** Its number in the order of a {@link ClassIndex}, from 0; -1 if it is not {@linkplain #isNumbered() numbered}. */
    public BigInteger index() {
        return index;
    }

    /** Whether it has a number, as all classes have but those of a {@link ClassSample}. */
    public boolean isNumbered() {
        return index.signum() >= 0;
    }

    /** The number of its admissible members, on all graphs. In a {@link ClassSample} it is -1 if they are past the budget to count. */
    public BigInteger size() {
        return size;
    }

    /** The representative's unknown thresholds, in the order of {@link org.equidyn.core.Thresholds#unknown()}. */
    public int[] thresholds() {
        return thresholds.clone();
    }

    /** The open components' tables, by place. */
    int[][] tables() {
        return tables;
    }

    /** Its lexicographically first admissible member on the graph of {@link #thresholds()}. */
    public Model representative() {
        return family.network().withThresholds(thresholds).toModel(component -> tables[family.placeOf(component)]);
    }

    /** The representative's parameters of the component at an index, in context order; none for an input. */
    public int[] parameters(int component) {
        int place = family.placeOf(component);
        return place < 0 ? family.fixedTable(component) : tables[place].clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DynamicsClass that
                && index.equals(that.index)
                && size.equals(that.size)
                && Arrays.equals(thresholds, that.thresholds)
                && Arrays.deepEquals(tables, that.tables);
    }

    @Override
    public int hashCode() {
        return isNumbered() ? index.hashCode() : Arrays.deepHashCode(tables);
    }

    @Override
    public String toString() {
        return (isNumbered() ? "class " + index : "a drawn class") + (size.signum() < 0 ? "" : " of size " + size);
    }
}

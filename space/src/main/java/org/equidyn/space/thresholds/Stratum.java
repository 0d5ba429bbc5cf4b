package org.equidyn.space.thresholds;

import java.math.BigInteger;
import java.util.function.Function;
import org.equidyn.core.LevelSet;
import org.equidyn.space.index.TableIndex;

/**
 * The classes of one component in which the same unknown edges act, and that have members at the same own thresholds.
 * Where the acting edges of other regulators are is left open: each choice gives as many classes again.
 *
 * @param acting the set of edges
 * @param own the own thresholds; several only where the own edge is silent
 * @param numbering for some of those thresholds, the classes with their members there, always in the same order. A
 *     representative is that at the lowest of them
 */
public record Stratum(int acting, LevelSet own, Function<LevelSet, TableIndex> numbering) {
    /** The classes, with their members at some of the own thresholds. */
    public TableIndex classes(LevelSet thresholds) {
        return numbering.apply(thresholds);
    }

    /** The number of classes. */
    public BigInteger size() {
        return classes(own).size();
    }
}

package org.equidyn.checker.buchi;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.equidyn.checker.query.CtlTerm;

/** Sets of the places of one path, which goes on from its last place to an earlier one. */
public final class LassoSets implements StateSets<BitSet> {
    private final int length;
    private final int loop;
    private final Function<List<CtlTerm>, IntPredicate> meets;

    /** For a path in which a function tells the places that meet a formula. */
    public LassoSets(int length, int loop, Function<List<CtlTerm>, IntPredicate> meets) {
        this.length = length;
        this.loop = loop;
        this.meets = meets;
    }

    private BitSet places(IntPredicate test) {
        return IntStream.range(0, length).filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    @Override
    public BitSet where(List<CtlTerm> postfix) {
        return places(meets.apply(postfix));
    }

    @Override
    public BitSet and(BitSet left, BitSet right) {
        return places(place -> left.get(place) && right.get(place));
    }

    @Override
    public BitSet or(BitSet left, BitSet right) {
        return places(place -> left.get(place) || right.get(place));
    }

    @Override
    public boolean isWithin(BitSet part, BitSet whole) {
        return part.stream().allMatch(whole::get);
    }

    @Override
    public BitSet before(BitSet set) {
        return places(place -> set.get(place + 1 < length ? place + 1 : loop));
    }

    @Override
    public BitSet until(BitSet within, BitSet goal) {
        BitSet found = goal;
        for (BitSet more = and(within, before(found)); !isWithin(more, found); more = and(within, before(found))) {
            found = or(found, more);
        }
        return found;
    }

    @Override
    public BitSet endless(BitSet within) {
        return places(place -> within.nextClearBit(Math.min(place, loop)) >= length);
    }

    @Override
    public void keepOnly(List<BitSet> kept) {}
}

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
    public BitSet apply(CtlTerm.Operator operator, BitSet left, BitSet right) {
        return switch (operator) {
            case AND -> places(place -> left.get(place) && right.get(place));
            case OR -> places(place -> left.get(place) || right.get(place));
            case EX -> places(place -> left.get(next(place)));
            case EG -> places(place -> left.nextClearBit(Math.min(place, loop)) >= length);
            case EU -> until(left, right);
            default -> throw new IllegalArgumentException("no search for accepted paths applies " + operator);
        };
    }

    private int next(int place) {
        return place + 1 < length ? place + 1 : loop;
    }

    /** Backwards, and twice, since the way to a goal may lead round the loop. */
    private BitSet until(BitSet within, BitSet goal) {
        BitSet found = (BitSet) goal.clone();
        for (int count = 2 * length - 1; count >= 0; count--) {
            int place = count % length;
            found.set(place, found.get(place) || (within.get(place) && found.get(next(place))));
        }
        return found;
    }

    @Override
    public boolean isWithin(BitSet part, BitSet whole) {
        return part.stream().allMatch(whole::get);
    }

    @Override
    public void keepOnly(List<BitSet> kept) {}
}

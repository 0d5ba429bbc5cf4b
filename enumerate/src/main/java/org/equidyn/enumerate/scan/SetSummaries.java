package org.equidyn.enumerate.scan;

import java.math.BigInteger;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.equidyn.checker.bdd.FrozenBdd;
import org.equidyn.checker.symbolic.ClassEncoding;
import org.equidyn.checker.symbolic.RemainingRules;
import org.equidyn.core.Thresholds;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.Sampler;
import org.equidyn.space.thresholds.GraphFamily;
import org.equidyn.space.work.CurrentRun;

/** A {@link ClassSet} in a few of its classes: random ones, or those with each component's commonest rules. */
record SetSummaries(Space space, ClassEncoding encoding, FrozenBdd members, Execution execution) {
    /** The nodes that the search for one component's commonest classes may visit: about a second's worth. */
    static final long SEARCH_STEPS = 1 << 22;

    Stream<DynamicsClass> draw(long count, long seed) {
        if (count < 0) {
            throw new BadInputException("the number of draws is negative: " + count);
        } else if (members.isEmpty()) {
            return Stream.empty();
        }
        Scan all = Scan.of(space).build(encoding, execution);
        LongFunction<BigInteger> positions =
                CurrentRun.of(execution, run -> encoding.draws(members, all.candidates(), new Sampler(seed), run));
        Function<BigInteger, DynamicsClass> lookup = all.lookup();
        Stream<DynamicsClass> draws = LongStream.range(0, count).mapToObj(draw -> {
            execution.poll();
            return lookup.apply(positions.apply(draw));
        });
        // Behind an iterator, one thread at a time draws, even for a parallel stream.
        return StreamSupport.stream(Spliterators.spliterator(draws.iterator(), count, Spliterator.ORDERED), false);
    }

    List<ComponentRules> rules(int wanted, long steps) {
        Thresholds thresholds = space.network().thresholds();
        if (wanted < 0) {
            throw new BadInputException("the number of rules is negative: " + wanted);
        } else if (thresholds.areDistinct() && !thresholds.areKnown()) {
            throw new BadInputException("rules are not counted where unknown thresholds must be distinct");
        }
        GraphFamily family = encoding.tables().family();
        IntStream places = IntStream.range(0, family.open().size());
        if (members.isEmpty()) {
            return places.mapToObj(
                            place -> new ComponentRules(family.component(place), BigInteger.ZERO, List.of(), true))
                    .toList();
        }
        Scan all = Scan.of(space).build(encoding, execution);
        List<RemainingRules> found =
                CurrentRun.of(execution, run -> encoding.rules(members, all.candidates(), wanted, steps, run));
        Function<BigInteger, DynamicsClass> lookup = all.lookup();
        return places.mapToObj(place -> new ComponentRules(
                        family.component(place),
                        found.get(place).classes(),
                        found.get(place).commonest().stream()
                                .map(one -> new ComponentRules.Choice(lookup.apply(one.position()), one.classes()))
                                .toList(),
                        found.get(place).proved()))
                .toList();
    }
}

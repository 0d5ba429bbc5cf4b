package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddOverflowException;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.FrozenBdd;
import org.equidyn.checker.encoding.Indicators;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.encoding.TargetLevels;
import org.equidyn.checker.plan.Candidates;
import org.equidyn.checker.plan.ClassesAndMembers;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.plan.SpaceTables;
import org.equidyn.checker.plan.SymbolicOptions;
import org.equidyn.checker.question.Strategy;
import org.equidyn.checker.tally.PropertyTally;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.index.Sampler;
import org.equidyn.space.thresholds.GraphFamily;
import org.jspecify.annotations.Nullable;

/**
 * A space's variables: the indicators of its parameters and thresholds, in an order that follows its graph. It knows no property, so
 * sets from any scans of the space can be combined. A set is kept as the diagram of its members. Safe to share between threads.
 */
public final class ClassEncoding {
    private final SpaceTables tables;
    private volatile @Nullable Indicators indicators;

    /** The encoding of a space. It is worked out when first needed. */
    public ClassEncoding(SpaceTables tables) {
        this.tables = tables;
    }

    /** The space's tables. */
    public SpaceTables tables() {
        return tables;
    }

    private Indicators indicators() {
        Indicators known = indicators;
        if (known == null) {
            GraphFamily family = tables.family();
            Subnetwork whole = Subnetwork.whole(TargetLevels.of(family.network(), family, tables::possible), Map.of());
            known = new Indicators(
                    whole,
                    family.open().isEmpty()
                            ? whole.active()
                            : Strategy.numbered(0, SymbolicOptions.DEFAULT).order(whole));
            indicators = known;
        }
        return known;
    }

    /** Works with the sets among some members, in a store and on a stack of their own. */
    <T> T compute(Function<ClassSets, Bdd> members, Execution execution, BiFunction<ClassSets, Execution, T> work) {
        RegulatoryGraph graph = tables.family().network().graph();
        Indicators variables = indicators();
        try {
            return Portfolios.withClassStore(graph, variables.size(), execution, (store, own) -> {
                ClassSets sets = tables.family().isOneGraph()
                        ? new OneGraphSets(tables, variables, store)
                        : new ThresholdSets(tables, variables, store, own);
                sets.restrictTo(members.apply(sets));
                return work.apply(sets, own);
            });
        } catch (BddOverflowException full) {
            throw MemoryAdvice.forTables(tables.family());
        }
    }

    private <T> T ask(FrozenBdd members, Execution execution, Function<ClassSets, T> question) {
        return compute(sets -> members.thaw(sets.store), execution, (sets, own) -> question.apply(sets));
    }

    /** A set with the meaning of its variables. It is not empty. */
    public MemberDiagram explain(FrozenBdd set) {
        return new MemberDiagram(set, indicators().meanings());
    }

    /** Runs experiments on a set that is not empty. */
    public <T> T experiment(FrozenBdd set, UpdateScheme scheme, Execution execution, Function<Experiments, T> work) {
        return compute(
                sets -> set.thaw(sets.store), execution, (sets, own) -> work.apply(new Experiments(sets, scheme, own)));
    }

    /** The whole space. */
    public FrozenBdd all(Execution execution) {
        return tables.isEmpty()
                ? FrozenBdd.EMPTY
                : compute(sets -> sets.admissible(tables::tables), execution, (sets, own) -> sets.freeze(sets.all()));
    }

    /** What an operation makes of two sets, of which one is not empty. */
    public FrozenBdd combine(FrozenBdd one, BinaryOperator<Bdd> operation, FrozenBdd other, Execution execution) {
        return ask(
                FrozenBdd.EMPTY,
                execution,
                sets -> new FrozenBdd(operation.apply(one.thaw(sets.store), other.thaw(sets.store))));
    }

    /** A set's classes and members, counted. It is not empty. */
    public ClassesAndMembers weigh(FrozenBdd set, Execution execution) {
        return ask(set, execution, sets -> sets.weigh(sets.all()));
    }

    /** The sums of a plan without a property, as if just a set passed. It is not empty. */
    public ScanSums sums(FrozenBdd set, Plan plan, Execution execution) {
        return ask(set, execution, sets -> new SymbolicTally(sets, sets.all()).sums(new PropertyTally(plan)));
    }

    /** The positions of at most so many of a set's classes, in order, after some others. */
    public List<BigInteger> positions(
            FrozenBdd set, Candidates all, BigInteger skipped, int wanted, Execution execution) {
        List<BigInteger> found = new ArrayList<>();
        ask(
                set,
                execution,
                sets -> new ClassLister(sets, all, wanted, position -> found.add(position) && found.size() < wanted)
                        .list(sets.all(), Range.first(all.size()), skipped, told -> {}));
        return found;
    }

    /** Those of a set that have every property of a plan. It needs no class's number. */
    public FrozenBdd select(FrozenBdd set, Plan plan, Execution execution) {
        return compute(sets -> set.thaw(sets.store), execution, (sets, own) -> {
            SymbolicProperties properties = SymbolicProperties.of(plan, sets, own);
            Bdd left = sets.meeting(sets.all(), plan.constraints());
            for (int property = 0; property < plan.scanned().size(); property++) {
                left = properties.having(property, left);
            }
            return sets.freeze(left);
        });
    }

    /** Those of a set that are candidates with positions in some ranges. */
    public FrozenBdd select(FrozenBdd set, Candidates candidates, List<Range> ranges, Execution execution) {
        return ask(set, execution, sets -> {
            BddStore.Scope scope = sets.store.scope();
            Bdd union = sets.store.constant(false);
            for (Range range : ranges) {
                union = scope.result(union.or(sets.within(candidates, range)));
            }
            return sets.freeze(sets.meeting(union, candidates.plan().constraints()));
        });
    }

    /** Gives the position of each draw's class, uniform over a set that is not empty. For one thread at a time. */
    public LongFunction<BigInteger> draws(FrozenBdd set, Candidates all, Sampler sampler, Execution execution) {
        return ask(set, execution, sets -> {
            WeightedNodes nodes = new WeightedNodes(sets, sets.representatives(sets.all()));
            Function<BitSet, BigInteger> numbering = sets.numbering(all);
            return draw -> numbering.apply(nodes.point(sampler.draw(draw, nodes.total())));
        });
    }

    /** What a set that is not empty leaves of each open component, by place. The commonest are sought for about so many steps each. */
    public List<RemainingRules> rules(FrozenBdd set, Candidates all, int wanted, long steps, Execution execution) {
        return ask(set, execution, sets -> RemainingRules.of(sets, all, wanted, steps));
    }
}

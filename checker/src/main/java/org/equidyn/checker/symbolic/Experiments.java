package org.equidyn.checker.symbolic;

import static org.equidyn.checker.query.CtlTerm.Operator.AND;
import static org.equidyn.checker.query.CtlTerm.Operator.EF;
import static org.equidyn.checker.query.CtlTerm.Operator.NOT;

import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.FrozenBdd;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.encoding.TargetLevels;
import org.equidyn.checker.plan.ClassesAndMembers;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.checker.plan.SymbolicOptions;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.checker.query.Endpoints;
import org.equidyn.checker.query.NumberRange;
import org.equidyn.checker.query.Query;
import org.equidyn.checker.question.OutcomeQuestion;
import org.equidyn.checker.question.Question;
import org.equidyn.checker.question.ScoreQuestion;
import org.equidyn.core.Component;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Network;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.run.Execution;

/** One set of classes, thawed once for any number of experiments. It serves one thread, within {@link ClassEncoding#experiment}. */
public final class Experiments {
    private static final int MAX_PARTS = 8;

    private final ClassSets sets;
    private final UpdateScheme scheme;
    private final Portfolios portfolios;
    private final TargetLevels targets;
    private final ClassesAndMembers all;

    Experiments(ClassSets sets, UpdateScheme scheme, Execution execution) {
        this.sets = sets;
        this.scheme = scheme;
        Network network = sets.family.network();
        portfolios = new Portfolios(network.graph(), sets.indicators, scheme, SymbolicOptions.DEFAULT, 1, execution);
        targets = TargetLevels.of(network, sets.family, new SymbolicTally(sets, sets.all())::levels);
        all = sets.weigh(sets.all());
    }

    /** The ranges that the components keep to in all attractors of a perturbation, as far as percolation shows. */
    public Subnetwork percolated(Map<String, LevelSet> held) {
        return Subnetwork.whole(targets, held).percolated();
    }

    /** The classes by their {@linkplain OutcomeQuestion verdict} on some readouts. The name is for progress and errors. */
    public Map<BigInteger, ClassesAndMembers> outcomes(
            String name, Endpoints endpoints, List<Formula<LevelTest>> readouts) {
        OutcomeQuestion question =
                OutcomeQuestion.of(Subnetwork.whole(targets, endpoints.held()), endpoints, readouts, scheme);
        Optional<BigInteger> evident = question.evident();
        if (evident.isPresent()) {
            return Map.of(evident.get(), all);
        }
        BddStore.Scope scope = sets.store.scope();
        Map<BigInteger, Bdd> verdicts = decide(question, name, endpoints);
        for (int bit = 0; !endpoints.onlyStable() && bit < 2 * readouts.size(); bit++) {
            Formula<LevelTest> readout = question.readouts().get(bit / 2);
            verdicts = withCycles(verdicts, bit, name, endpoints, bit % 2 == 0 ? readout : readout.not());
            scope.keepOnly(List.copyOf(verdicts.values()));
        }
        Map<BigInteger, ClassesAndMembers> amounts = new TreeMap<>();
        boolean one = verdicts.size() == 1;
        verdicts.forEach((verdict, classes) -> amounts.put(verdict, one ? all : sets.weigh(classes)));
        scope.keepOnly();
        return amounts;
    }

    /**
     * The classes by a key of their {@linkplain ScoreQuestion score}. Those without a stable state are left out.
     *
     * @param <K> the type of the keys
     */
    public <K> Map<K, FrozenBdd> scores(
            String name, Endpoints endpoints, Map<String, Integer> weights, Function<ScoreQuestion.Total, K> key) {
        ScoreQuestion question =
                new ScoreQuestion(Subnetwork.whole(targets, endpoints.held()), endpoints, weights, scheme);
        BddStore.Scope scope = sets.store.scope();
        Map<K, Bdd> merged = new HashMap<>();
        decide(question, name, endpoints).forEach((verdict, classes) -> {
            if (question.read(verdict).states().signum() > 0) {
                merged.merge(key.apply(question.read(verdict)), classes, Bdd::or);
            }
        });
        Map<K, FrozenBdd> frozen = new HashMap<>();
        merged.forEach((score, classes) -> frozen.put(score, new FrozenBdd(classes)));
        scope.keepOnly();
        return frozen;
    }

    /**
     * Sets a bit also in the classes in which a cyclic attractor has a state that meets a condition C. To find all attractors of all classes
     * takes many times as long as these searches, among the few classes that the stable states leave:
     *
     * <pre>
     *   some attractor meets C                    =   not (EF !EF C everywhere)
     *   one that a start S can reach meets C      =   S &amp; EF !EF !EF C somewhere
     * </pre>
     */
    private Map<BigInteger, Bdd> withCycles(
            Map<BigInteger, Bdd> verdicts, int bit, String name, Endpoints endpoints, Formula<LevelTest> condition) {
        Bdd without = sets.store.constant(false);
        for (Map.Entry<BigInteger, Bdd> part : verdicts.entrySet()) {
            without = part.getKey().testBit(bit) ? without : without.or(part.getValue());
        }
        List<CtlTerm> leaves = CtlTerm.apply(CtlTerm.of(condition), EF, NOT, EF);
        Query.Ctl none = new Query.Ctl(
                endpoints.hasStart()
                        ? CtlTerm.apply(CtlTerm.of(endpoints.start()), CtlTerm.apply(leaves, NOT, EF), AND, NOT)
                        : leaves);
        for (Map<String, LevelSet> held :
                without.isEmpty() ? List.<Map<String, LevelSet>>of() : byInputs(endpoints, condition)) {
            Subnetwork whole = Subnetwork.whole(targets, held);
            Optional<Boolean> decided = (endpoints.hasStart() ? whole.reachableFrom(endpoints.start()) : whole)
                    .percolated()
                    .decides(condition);
            if (decided.isPresent()) {
                without = decided.get() ? sets.store.constant(false) : without;
            } else {
                without = SymbolicProperties.having(
                        Question.of(none, whole, scheme),
                        new PerturbedQuery(name, none, held),
                        without,
                        portfolios,
                        sets::isLive);
            }
        }
        Map<BigInteger, Bdd> split = new TreeMap<>();
        for (Map.Entry<BigInteger, Bdd> part : verdicts.entrySet()) {
            split.merge(part.getKey(), part.getValue().and(without), Bdd::or);
            split.merge(part.getKey().setBit(bit), part.getValue().minus(without), Bdd::or);
        }
        split.values().removeIf(Bdd::isEmpty);
        return split;
    }

    /** The perturbation, split by the levels of the first few inputs that matter. Each part percolates further, and is far quicker. */
    private List<Map<String, LevelSet>> byInputs(Endpoints endpoints, Formula<LevelTest> condition) {
        Subnetwork whole = Subnetwork.whole(targets, endpoints.held());
        Subnetwork cone = whole.reachableFrom(endpoints.start()).influencing(List.of(condition));
        List<Map<String, LevelSet>> parts = List.of(endpoints.held());
        for (int v : cone.active()) {
            Component component = cone.graph().component(v);
            if (component.input() && parts.size() * (cone.high(v) - cone.low(v) + 1) <= MAX_PARTS) {
                parts = parts.stream()
                        .flatMap(part -> IntStream.rangeClosed(cone.low(v), cone.high(v))
                                .mapToObj(level -> {
                                    Map<String, LevelSet> more = new HashMap<>(part);
                                    more.put(component.name(), LevelSet.of(level));
                                    return more;
                                }))
                        .toList();
            }
        }
        return parts;
    }

    private Map<BigInteger, Bdd> decide(Question question, String name, Endpoints endpoints) {
        Query about = new Query.Attractors(endpoints.onlyStable() && !endpoints.hasStart(), NumberRange.SOME);
        Map<BigInteger, Bdd> verdicts = portfolios.decide(
                question, new PerturbedQuery(name, about, endpoints.held()), sets.all(), sets::isLive);
        verdicts.replaceAll((verdict, classes) -> classes.and(sets.all()));
        return verdicts;
    }

    /** The amount of the classes that are in some set of each of some lists. */
    public ClassesAndMembers weigh(List<Collection<FrozenBdd>> unions) {
        BddStore.Scope scope = sets.store.scope();
        Bdd common = sets.all();
        for (Collection<FrozenBdd> union : unions) {
            common = common.and(
                    union.stream().map(set -> set.thaw(sets.store)).reduce(sets.store.constant(false), Bdd::or));
        }
        ClassesAndMembers amount = sets.weigh(common);
        scope.keepOnly();
        return amount;
    }
}

package org.equidyn.checker.symbolic;

import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import java.math.BigInteger;
import org.equidyn.checker.plan.ClassesAndMembers;
import java.util.Collection;
import org.equidyn.checker.query.Endpoints;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.core.Formula;
import org.equidyn.checker.bdd.FrozenBdd;
import java.util.function.Function;
import java.util.HashMap;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import java.util.List;
import java.util.Map;
import org.equidyn.core.Network;
import org.equidyn.checker.query.NumberRange;
import java.util.Optional;
import org.equidyn.checker.question.OutcomeQuestion;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.checker.query.Query;
import org.equidyn.checker.question.Question;
import org.equidyn.checker.question.ScoreQuestion;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.plan.SymbolicOptions;
import org.equidyn.checker.encoding.TargetLevels;
import java.util.TreeMap;
import org.equidyn.core.UpdateScheme;
/** One set of classes, thawed once for any number of experiments. It serves one thread, within {@link ClassEncoding#experiment}. */
public final class Experiments {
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
        return Subnetwork.whole(targets, HELD(held)).percolated();
    }

    /** The classes by their {@linkplain OutcomeQuestion verdict} on some readouts. The name is for progress and errors. */
    public Map<BigInteger, ClassesAndMembers> outcomes(String name, Endpoints endpoints, List<Formula<LevelTest>> readouts) {
        OutcomeQuestion question = OutcomeQuestion.of(Subnetwork.whole(targets, HELD(endpoints.held())), endpoints, readouts, scheme);
        Optional<BigInteger> evident = question.evident();
        if (evident.isPresent()) {
            return Map.of(evident.get(), all);
        }
        BddStore.Scope scope = sets.store.scope();
        Map<BigInteger, Bdd> verdicts = decide(question, name, endpoints);
        Map<BigInteger, ClassesAndMembers> amounts = new TreeMap<>();
        verdicts.forEach((verdict, classes) -> amounts.put(verdict, verdicts.size() == 1 ? all : sets.weigh(classes)));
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
        ScoreQuestion question = new ScoreQuestion(Subnetwork.whole(targets, HELD(endpoints.held())), endpoints, weights, scheme);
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

    private Map<BigInteger, Bdd> decide(Question question, String name, Endpoints endpoints) {
        Query about = new Query.Attractors(endpoints.onlyStable() && !endpoints.hasStart(), NumberRange.SOME);
        Map<BigInteger, Bdd> verdicts =
                portfolios.decide(question, new PerturbedQuery(name, about, HELD(endpoints.held())), sets.all(), sets::isLive);
        verdicts.replaceAll((verdict, classes) -> classes.and(sets.all()));
        return verdicts;
    }

    /** The amount of the classes that are in some set of each of some lists. */
    public ClassesAndMembers weigh(List<Collection<FrozenBdd>> unions) {
        BddStore.Scope scope = sets.store.scope();
        Bdd common = sets.all();
        for (Collection<FrozenBdd> union : unions) {
            common = common.and(union.stream().map(set -> set.thaw(sets.store)).reduce(sets.store.constant(false), Bdd::or));
        }
        ClassesAndMembers amount = sets.weigh(common);
        scope.keepOnly();
        return amount;
    }

    private static Map<String,Integer> HELD(Map<String,LevelSet> held) { Map<String,Integer> m = new HashMap<>(); held.forEach((k,v)->m.put(k,v.min())); return m; }
}

package org.equidyn.formats.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.equidyn.core.Comparison;
import org.equidyn.core.Contexts;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Rule;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.BooleanText;
import org.equidyn.formats.io.Source;

/**
 * Turns update functions into rules. One uninterpreted function leaves parameters open: where the update depends on it,
 * any level is allowed, and contexts that give it the same arguments are tied together by requirements.
 */
public final class Updates {
    /** The most contexts of a component whose parameters are tied together. */
    static final int MAX_TIED_CONTEXTS = 1 << 12;

    private final Source source;
    private final RegulatoryGraph graph;
    private final Network.Builder network;
    /** For each function, the component that uses it. */
    private final Map<String, String> users = new HashMap<>();

    /** Adds to a network that is being read. */
    public Updates(Source source, Network.Builder network) {
        this.source = source;
        graph = network.thresholds().graph();
        this.network = network;
    }

    /** Sets the rules of a Boolean component. */
    public void add(String target, Formula<Symbol> update, int line) {
        Contexts contexts = graph.contexts(graph.indexOf(target));
        List<Symbol> functions = new ArrayList<>();
        for (Symbol symbol : new LinkedHashSet<>(update.atoms())) {
            if (graph.has(symbol.name()) && !symbol.applied()) {
                checkRegulates(symbol.name(), contexts);
            } else {
                checkFunction(symbol, contexts, line);
                functions.add(symbol);
            }
        }
        if (functions.size() > 1) {
            throw new BadInputException("several uninterpreted functions in one rule are not supported: " + target
                    + " has " + functions.get(0) + " and " + functions.get(1));
        }
        if (functions.isEmpty()) {
            network.rules(target, BooleanText.rules(update.map(symbol -> BooleanText.on(symbol.name())), line));
        } else {
            leaveOpen(contexts, update, functions.get(0), line);
        }
    }

    private void checkRegulates(String name, Contexts contexts) {
        String target = contexts.component().name();
        if (!graph.has(name)) {
            throw new BadInputException(Names.unknown(name, graph));
        }
        if (contexts.axisOf(graph.indexOf(name)) < 0) {
            throw new BadInputException("the rule of " + target + " uses " + name
                    + ", which is not declared as its regulator; add the edge " + name + " -? " + target);
        }
    }

    private void checkFunction(Symbol function, Contexts contexts, int line) {
        String target = contexts.component().name();
        if (graph.has(function.name())) {
            throw new BadInputException(function.name() + " is a variable, and cannot be applied as a function");
        }
        function.arguments().forEach(argument -> checkRegulates(argument, contexts));
        String user = users.putIfAbsent(function.name(), target);
        if (user != null && !user.equals(target)) {
            throw new BadInputException("uninterpreted functions shared between components are not supported: "
                    + Names.shorten(function.name()) + " is in the rules of both " + user + " and " + target);
        }
        if (!function.applied()) {
            List<String> regulators =
                    contexts.regulations().stream().map(Regulation::source).toList();
            source.warn(
                    line,
                    function + " is no variable, so it is read as an unknown constant"
                            + Names.suggestion(function.name(), regulators));
        }
    }

    private void leaveOpen(Contexts contexts, Formula<Symbol> update, Symbol function, int line) {
        Formula<LevelTest> ifOff = assuming(update, function, false);
        Formula<LevelTest> ifOn = assuming(update, function, true);
        network.rules(
                contexts.component().name(),
                List.of(
                        new Rule(LevelSet.of(1), ifOff.and(ifOn), line),
                        new Rule(LevelSet.of(0), ifOff.or(ifOn).not(), line)));
        if (Set.copyOf(function.arguments()).size() < contexts.axes()) {
            tie(contexts, ifOff, ifOn, function);
        }
    }

    private static Formula<LevelTest> assuming(Formula<Symbol> update, Symbol function, boolean value) {
        return update.substitute(symbol ->
                symbol.equals(function) ? Formula.constant(value) : Formula.of(BooleanText.on(symbol.name())));
    }

    /** An open parameter is the function's value or its negation, so two with the same arguments are equal or opposite. */
    private void tie(Contexts contexts, Formula<LevelTest> ifOff, Formula<LevelTest> ifOn, Symbol function) {
        String target = contexts.component().name();
        if (!contexts.atMost(MAX_TIED_CONTEXTS)) {
            throw new LimitExceededException(function + " takes only some of the regulators of " + target
                    + ", which has more contexts than the limit of " + MAX_TIED_CONTEXTS + " for that");
        }
        Map<List<Integer>, Integer> previous = new HashMap<>();
        boolean[] negated = new boolean[contexts.size()];
        for (int context = 0; context < negated.length; context++) {
            int[] state = contexts.lowestState(context);
            Predicate<LevelTest> on = test -> state[graph.indexOf(test.component())] > 0;
            negated[context] = ifOff.holds(on);
            if (negated[context] != ifOn.holds(on)) {
                Integer other = previous.put(
                        function.arguments().stream()
                                .map(name -> state[graph.indexOf(name)])
                                .toList(),
                        context);
                if (other != null) {
                    Comparison.Operator operator = negated[other] == negated[context]
                            ? Comparison.Operator.EQUAL
                            : Comparison.Operator.NOT_EQUAL;
                    network.require(target, relation(contexts, other, operator, context));
                }
            }
        }
    }

    /** The requirement that compares the parameters of two contexts. */
    public static Formula<Comparison> relation(Contexts contexts, int left, Comparison.Operator operator, int right) {
        return Formula.of(new Comparison(parameter(contexts, left), operator, parameter(contexts, right)));
    }

    /** A context's parameter, as a requirement names it. */
    public static Comparison.Parameter parameter(Contexts contexts, int context) {
        Map<String, Integer> levels = new LinkedHashMap<>();
        for (int axis = 0; axis < contexts.axes(); axis++) {
            if (contexts.interval(context, axis) > 0) {
                Regulation edge = contexts.regulation(axis, contexts.interval(context, axis));
                levels.put(edge.source(), edge.threshold());
            }
        }
        return new Comparison.Parameter(levels);
    }
}

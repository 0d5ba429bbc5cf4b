package org.equidyn.formats.ginml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.equidyn.core.Contexts;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Rule;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.Grammar;
import org.equidyn.formats.xml.LevelConditions;
import org.equidyn.formats.xml.XmlElement;

/**
 * One node's parameters and formulas as first-match rules. In a context an explicit parameter wins; else the level on
 * which the true formulas agree; else 0.
 */
final class NodeRules {

    /** A threshold of a regulator, as the interval that it starts on an axis of the contexts. */
    private record Active(int axis, int interval) {}

    private final XmlElement node;

    private final Contexts contexts;
    private final Map<String, Integer> axisOfId = new LinkedHashMap<>();
    private final Map<String, List<Active>> edgesById = new LinkedHashMap<>();

    NodeRules(XmlElement node, List<XmlElement> incoming, RegulatoryGraph graph, Map<String, XmlElement> nodes) {
        this.node = node;

        this.contexts = graph.contexts(graph.indexOf(Ginml.componentName(node)));
        for (XmlElement edge : incoming) {
            String from = edge.attribute("from");
            int axis = contexts.axisOf(graph.indexOf(Ginml.componentName(edge.lookUp("node", from, nodes))));
            axisOfId.put(from, axis);
            for (Ginml.Threshold threshold : Ginml.thresholds(edge)) {
                Active active = new Active(axis, contexts.intervalOf(axis, threshold.level()));
                cite(edge.attribute("id"), active);
                if (edge.has("effects")) {
                    cite(edge.attribute("id") + ":" + threshold.level(), active);
                }
            }
        }
    }

    private void cite(String id, Active active) {
        edgesById.computeIfAbsent(id, unseen -> new ArrayList<>()).add(active);
    }

    List<Rule> read() {
        LevelConditions formulas = formulas();
        List<Rule> rules = new ArrayList<>(parameters().rules());
        rules.add(new Rule(LevelSet.of(0), formulas.conflict()));
        rules.addAll(formulas.rules());
        rules.add(new Rule(LevelSet.of(0), Formula.constant(true)));
        return rules;
    }

    private LevelConditions parameters() {
        LevelConditions terms = new LevelConditions();
        Map<List<Integer>, Integer> levels = new HashMap<>();
        int basal = level(node, "basevalue");
        if (basal != 0) {
            List<Integer> empty = context(List.of(), node);
            levels.put(empty, basal);
            terms.add(basal, condition(empty));
        }
        for (XmlElement parameter : node.children("parameter")) {
            List<Integer> context = context(parameter.words("idActiveInteractions"), parameter);
            int level = level(parameter, "val");
            Integer earlier = levels.putIfAbsent(context, level);
            if (earlier == null) {
                terms.add(level, condition(context));
            } else if (earlier != level) {
                parameter.warn("this context of " + name() + " already has the value " + earlier + ", which holds");
            }
        }
        return terms;
    }

    /** The interval on each axis when just these edges are active. */
    private List<Integer> context(List<String> ids, XmlElement parameter) {
        int[] intervals = new int[contexts.axes()];
        for (String id : ids) {
            Active active = edge(id, parameter);
            if (intervals[active.axis()] != 0 && intervals[active.axis()] != active.interval()) {
                throw parameter.error("a parameter of " + name() + " lists two thresholds of "
                        + regulator(active.axis()) + ", which are never active together");
            }
            intervals[active.axis()] = active.interval();
        }
        return Arrays.stream(intervals).boxed().toList();
    }

    private Active edge(String id, XmlElement parameter) {
        List<Active> found = edgesById.get(edgesById.containsKey(id) ? id : id.replaceFirst("[:#][0-9]+$", ""));
        if (found == null) {
            throw parameter.error(Names.unknown("edge into " + name() + ":", id, edgesById.keySet()));
        }
        if (found.size() > 1) {
            throw parameter.error(Names.shorten(id) + " does not tell which threshold of the edge is active");
        }
        return found.get(0);
    }

    private Formula<LevelTest> condition(List<Integer> context) {
        Formula.Builder<LevelTest> condition = new Formula.Builder<LevelTest>().constant(true);
        for (int axis = 0; axis < contexts.axes(); axis++) {
            condition.atom(within(axis, context.get(axis))).and();
        }
        return condition.build();
    }

    private LevelConditions formulas() {
        LevelConditions terms = new LevelConditions();
        Map<Integer, XmlElement> last = new TreeMap<>();
        for (XmlElement value : node.children("value")) {
            XmlElement earlier = last.put(level(value, "val"), value);
            if (earlier != null && earlier.child("exp") != null) {
                earlier.warn(name() + " has another <value> for the level " + level(value, "val")
                        + ", so this one is ignored, as it is by GINsim");
            }
        }
        for (XmlElement value : last.values()) {
            int level = level(value, "val");
            for (XmlElement exp : value.children("exp")) {
                if (exp.has("str")) {
                    terms.add(level, formula(exp));
                }
            }
        }
        return terms;
    }

    private Formula<LevelTest> formula(XmlElement exp) {
        String text = exp.attribute("str");
        if (text.contains("!!")) {
            exp.warn("'!!' is read as a double negation; GINsim ignores this formula of " + name());
        }
        return exp.parse(text, in -> Grammar.readLogic(in, formula -> formula.atom(atom(in))));
    }

    /** Atoms speak of edges: {@code A} is any threshold of A, {@code A:n} the one at n, {@code A#k} the k-th. */
    private LevelTest atom(Cursor in) {
        int start = in.position();
        String id = in.expectWord(Ginml::isIdPart, "a regulator");
        Integer axis = axisOfId.get(id);

        if (axis == null) {
            throw in.errorAt(
                    start,
                    "there is no edge from " + Names.shorten(id) + " to " + name()
                            + Names.suggestion(id, axisOfId.keySet()));
        }
        int[] bounds = contexts.bounds(axis);
        boolean byLevel = in.accept(":");
        if (!byLevel && !in.accept("#")) {
            return LevelTest.atLeast(regulator(axis), bounds[1]);
        }
        int number = in.number();
        int interval = byLevel ? Arrays.binarySearch(bounds, number) : number;
        if (interval < 1 || interval >= contexts.intervals(axis)) {
            throw in.errorAt(
                    start,
                    "the edge from " + id + " to " + name() + " has no threshold " + (byLevel ? "" : "#") + number);
        }
        return within(axis, interval);
    }

    private LevelTest within(int axis, int interval) {
        int[] bounds = contexts.bounds(axis);
        return new LevelTest(regulator(axis), LevelSet.range(bounds[interval], bounds[interval + 1] - 1));
    }

    private int level(XmlElement element, String attribute) {
        int level = element.integer(attribute, 0);
        int maxLevel = contexts.component().maxLevel();
        if (level < 0 || level > maxLevel) {
            throw element.error(name() + ": level " + level + " is outside 0.." + maxLevel);
        }
        return level;
    }

    private String regulator(int axis) {
        return contexts.regulation(axis, 1).source();
    }

    private String name() {
        return contexts.component().name();
    }
}

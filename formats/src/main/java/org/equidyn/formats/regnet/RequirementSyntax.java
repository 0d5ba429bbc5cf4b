package org.equidyn.formats.regnet;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.equidyn.core.Comparison;
import org.equidyn.core.Component;
import org.equidyn.core.Contexts;
import org.equidyn.core.Formula;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Conditions;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.FormulaPrinter;
import org.equidyn.core.text.Grammar;
import org.jspecify.annotations.Nullable;

/** The part of a line after {@code require}, as in {@code CI[Cro=1, CII=0] > CI[] | CI[CI=2] = 2}. */
public final class RequirementSyntax {

    private final Cursor in;
    private final Thresholds thresholds;
    private final RegulatoryGraph graph;
    private @Nullable String target;

    private RequirementSyntax(Cursor in, Thresholds thresholds) {
        this.in = in;
        this.thresholds = thresholds;
        graph = thresholds.graph();
    }

    /** Reads a requirement up to the end of the line, and adds it to the component whose parameters it names. */
    public static void readInto(Network.Builder network, Cursor in) {
        int start = in.position();
        RequirementSyntax syntax = new RequirementSyntax(in, network.thresholds());
        Formula<Comparison> formula = Grammar.readLogic(in, builder -> builder.atom(syntax.comparison()));
        in.expectEnd("'&', '|' or the end of the line");
        if (syntax.target == null) {
            throw in.errorAt(start, "a requirement must name a parameter, such as CI[Cro=1]");
        }
        network.require(syntax.target, formula);
    }

    private Comparison comparison() {
        Comparison.Term left = term();
        Comparison.Operator operator = Conditions.operator(in).orElseThrow(() -> in.expected("one of = != < <= > >="));
        return new Comparison(left, operator, term());
    }

    private Comparison.Term term() {
        int start = in.position();
        if (in.lookAhead(() -> Names.isNumber(in.word()) && in.peek() != '[')) {
            return new Comparison.Level(in.number());
        }
        String name = Conditions.component(in, graph).name();
        if (target != null && !target.equals(name)) {
            throw in.errorAt(
                    start, "a requirement relates the parameters of one component, not of " + target + " and " + name);
        }
        target = name;
        in.expect("[");
        Map<String, Integer> levels = new LinkedHashMap<>();
        if (in.peek() != ']') {
            do {
                regulator(graph.contexts(graph.indexOf(name)), levels);
            } while (in.accept(","));
        }
        in.expect("]");
        return new Comparison.Parameter(levels);
    }

    private void regulator(Contexts contexts, Map<String, Integer> levels) {
        int start = in.position();
        Component regulator = Conditions.component(in, graph);
        int axis = contexts.axisOf(graph.indexOf(regulator.name()));
        if (axis < 0) {
            throw in.errorAt(start, regulator.name() + " does not regulate " + target);
        }
        if (in.peek() != '=' && contexts.intervals(axis) > 2) {
            throw in.errorAt(
                    start, regulator.name() + " has several thresholds on " + target + ", so it needs '=' and a level");
        }
        int level = in.accept("=")
                ? RuleSyntax.level(in, regulator)
                : thresholds.possible(contexts.regulation(axis, 1)).max();
        if (levels.put(regulator.name(), level) != null) {
            throw in.errorAt(start, regulator.name() + " is given twice in one context");
        }
    }

    /** A requirement on a component, as text. */
    public static String print(Formula<Comparison> requirement, String component) {
        String name = Names.quote(component);
        String truth = name + "[] >= 0";
        String text = FormulaPrinter.print(
                requirement,
                atom -> print(atom.left(), name) + " " + atom.operator().symbol() + " " + print(atom.right(), name),
                truth,
                name + "[] < 0");
        // The text must say whose requirement it is, even if it compares only numbers.
        return text.contains("[") ? text : truth + " & (" + text + ")";
    }

    private static String print(Comparison.Term term, String component) {
        if (term instanceof Comparison.Parameter parameter) {
            StringJoiner text = new StringJoiner(", ", component + "[", "]");
            parameter.regulators().forEach((name, level) -> text.add(Names.quote(name) + "=" + level));
            return text.toString();
        }
        int level = ((Comparison.Level) term).value();
        if (level < 0) {
            throw new BadInputException(
                    "a requirement on " + component + " compares with " + level + ", which is no level");
        }
        return Integer.toString(level);
    }
}

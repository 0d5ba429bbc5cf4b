package org.equidyn.checker.query;

import static org.equidyn.checker.query.CtlTerm.Operator.ATTRACTOR;
import static org.equidyn.checker.query.CtlTerm.Operator.EF;
import static org.equidyn.checker.query.CtlTerm.Operator.NOT;
import static org.equidyn.checker.query.CtlTerm.Operator.STABLE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.core.Component;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Conditions;
import org.equidyn.core.text.Cursor;

/** Reads the parts of a property from one line of text. Errors have a column. */
public final class QueryParser {
    private static final List<String> KEYWORDS = List.of(
            "series",
            "ctl",
            "ltl",
            "stable",
            "stable-states",
            "attractors",
            "in-attractor",
            "every-attractor",
            "automaton");

    private final String text;
    private final Cursor in;
    private final RegulatoryGraph graph;
    private final FormulaParser formulas;

    /** A parser at the start of a text. */
    public QueryParser(String text, RegulatoryGraph graph) {
        this.text = text;
        this.in = Cursor.withComments(text);
        this.graph = graph;
        formulas = new FormulaParser(text, in, graph);
    }

    /** Whether only blanks or a comment are left. */
    public boolean atEnd() {
        return in.atEnd();
    }

    /** Reads a property's name, which may also have hyphens and dots without quotes. */
    public String name() {
        String name = in.peek() == '"' ? in.name() : in.word(QueryParser::isNamePart);
        if (name.isEmpty()) {
            throw in.expected("the property's name");
        }
        return name;
    }

    private static boolean isNamePart(int c) {
        return Names.isNamePart(c) || c == '-' || c == '.';
    }

    /** A property's name as {@link #name} reads it. */
    public static String quote(String name) {
        return name.codePoints().allMatch(QueryParser::isNamePart) ? name : Names.quote(name);
    }

    /** Reads what lies between a name and its keyword: a perturbation in square brackets, if any, and a colon. */
    public Map<String, LevelSet> heading() {
        Map<String, LevelSet> held = Map.of();
        if (in.accept("[")) {
            held = held();
            in.expect("]");
        }
        if (!in.accept(":")) {
            throw in.expected("':' after the property's name, as in 'lysis: series ...',");
        }
        return held;
    }

    /** Reads {@code A=0, B=1..2} up to the end. */
    public Map<String, LevelSet> perturbation() {
        Map<String, LevelSet> held = held();
        in.expectEnd("','");
        return held;
    }

    private Map<String, LevelSet> held() {
        Map<String, LevelSet> held = new LinkedHashMap<>();
        do {
            int start = in.position();
            Component component = Conditions.component(in, graph);
            in.expect("=");
            int levelStart = in.position();
            int low = in.number();
            int high = in.accept("..") ? in.number() : low;
            if (Math.max(low, high) > component.maxLevel()) {
                throw in.errorAt(levelStart, component.name() + " has the levels 0.." + component.maxLevel());
            } else if (high < low) {
                throw in.errorAt(levelStart, "no level is in " + low + ".." + high);
            }
            if (held.put(component.name(), LevelSet.range(low, high)) != null) {
                throw in.errorAt(start, component.name() + " is held twice");
            }
        } while (in.accept(","));
        return held;
    }

    /**
     * A query and how it was written.
     *
     * @param kind the word that starts it in a property file
     * @param negated whether {@code not} stands before that
     * @param claim what it asks without that {@code not}
     * @param text its text after the kind, on one line and without a comment
     * @param written its formulas as they were written; of LTL, only their shape
     */
    public record Parsed(String kind, boolean negated, Query claim, String text, List<List<CtlTerm>> written) {
        /** The opposite. */
        public Parsed not() {
            return new Parsed(kind, !negated, claim, text, written);
        }

        /** What it asks. */
        public Query query() {
            return negated ? new Query.Not(claim) : claim;
        }

        @Override
        public String toString() {
            return (negated ? "not " : "") + kind + " " + text;
        }
    }

    /** Reads {@code [not] KIND TEXT}, up to the end. */
    public Parsed body() {
        boolean negated = in.accept("not");
        int start = in.position();
        String kind = in.word(QueryParser::isNamePart);
        if (!KEYWORDS.contains(kind)) {
            in.moveTo(start);
            throw in.expected("one of " + String.join(", ", KEYWORDS));
        }
        return negated ? body(kind).not() : body(kind);
    }

    /** Reads what follows a kind, up to the end. */
    public Parsed body(String kind) {
        int start = in.position();
        try {
            Query query = query(kind);
            in.expectEnd(
                    switch (kind) {
                        case "series", "automaton" -> "an operator or ';'";
                        case "stable-states", "attractors" -> "'..' or the end";
                        default -> "an operator";
                    });
            return new Parsed(
                    kind,
                    false,
                    query,
                    text.substring(start, in.position()).strip().replaceAll("[\r\n]", " "),
                    formulas.written());
        } catch (BadInputException e) {
            throw Spellings.explain(e, kind, text.substring(start), graph);
        }
    }

    /**
     * Every state reaches an attractor, and an attractor's states reach each other and nothing else. So:
     *
     * <pre>
     *   every attractor meets C   =   EF C everywhere
     *   some attractor meets C    =   not (EF !EF C everywhere)
     * </pre>
     */
    private Query query(String kind) {
        return switch (kind) {
            case "series" -> series();
            case "ctl" -> new Query.Ctl(formulas.ctl());
            case "ltl" -> formulas.ltl().query();
            case "automaton" -> new AutomatonParser(in, formulas).read();
            case "stable" -> new Query.Stable(CtlTerm.condition(granting(formulas.condition(), STABLE, ATTRACTOR)));
            case "every-attractor" -> new Query.Ctl(CtlTerm.apply(granting(formulas.condition(), ATTRACTOR), EF));
            case "in-attractor" ->
                new Query.Not(new Query.Ctl(CtlTerm.apply(granting(formulas.condition(), ATTRACTOR), EF, NOT, EF)));
            default -> attractors(kind.equals("stable-states"));
        };
    }

    /** A condition on states for which some of its operands are known to hold. */
    private static List<CtlTerm> granting(List<CtlTerm> condition, CtlTerm... known) {
        List<CtlTerm> granted = List.of(known);
        return condition.stream()
                .map(term -> granted.contains(term) ? new CtlTerm.Atom(Formula.constant(true)) : term)
                .toList();
    }

    private Query series() {
        List<Query.Step> steps = new ArrayList<>();
        do {
            Query.Stability stability = Query.Stability.ANY;
            if (in.accept("stable :")) {
                stability = Query.Stability.STABLE;
            } else if (in.accept("transient :")) {
                stability = Query.Stability.TRANSIENT;
            }
            List<CtlTerm> formula = formulas.condition();
            formula = stability == Query.Stability.STABLE ? granting(formula, STABLE, ATTRACTOR) : formula;
            steps.add(new Query.Step(
                    CtlTerm.isCondition(formula) ? CtlTerm.of(CtlTerm.condition(formula)) : formula, stability));
        } while (in.accept(";"));
        return new Query.Series(List.copyOf(steps));
    }

    private Query attractors(boolean onlyStable) {
        int start = in.position();
        BigInteger min = count();
        BigInteger max = min;
        if (in.accept("..")) {
            max = in.atEnd() ? null : count();
        }
        if (max != null && max.compareTo(min) < 0) {
            throw in.errorAt(start, "no number is in " + min + ".." + max);
        }
        return new Query.Attractors(onlyStable, new NumberRange(min, max));
    }

    /** Inputs that are not held multiply the stable states, so a count may have any size. */
    private BigInteger count() {
        int start = in.position();
        String digits = in.word();
        if (!Names.isNumber(digits)) {
            in.moveTo(start);
            throw in.expected("a number");
        }
        return new BigInteger(digits);
    }
}

package org.equidyn.formats.words;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.Grammar;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.logic.Definitions;

/** Reads boolSim's lines, {@code A&^B -> C} and {@code D -| C}, in which {@code ^} is not. */
public final class BoolSimReader {
    private static final Grammar<Formula.Builder<LevelTest>> GRAMMAR = Grammar.<Formula.Builder<LevelTest>>parentheses()
            .prefix("^", Formula.Builder::not)
            .infix("&", Grammar.AND, Formula.Builder::and);

    private static final Pattern ARROW = Pattern.compile("-[>|]");

    /** The terms of one target. */
    private record Disjunctions(List<Formula<LevelTest>> activating, List<Formula<LevelTest>> inhibiting, int line) {}

    private final Definitions definitions;
    private final Map<String, Disjunctions> targets = new LinkedHashMap<>();

    private BoolSimReader(Source source) {
        definitions = new Definitions(source);
    }

    /** What stands before a line's arrow; empty if it has none. */
    public static String term(String line) {
        Matcher arrow = ARROW.matcher(line);
        return arrow.find() && line.lastIndexOf('#', arrow.start()) < 0 ? line.substring(0, arrow.start()) : "";
    }

    /** Whether a line is some term, a plain arrow and one target. */
    public static boolean isLine(String line) {
        String term = term(line);
        if (term.isBlank()) {
            return false;
        }
        Cursor in = Cursor.withComments(line.substring(term.length() + "->".length()));
        return !Definitions.word(in).isEmpty() && in.atEnd();
    }

    /** The model of a file. */
    public static Document read(Source source) {
        BoolSimReader reader = new BoolSimReader(source);
        source.forEachLine(reader::line);
        reader.targets.forEach((target, terms) -> reader.definitions.define(target, condition(terms), terms.line()));
        source.warnIfAny(
                "as in boolSim, a name that is never a target is the constant 0, unless --inputs sources makes it an input",
                reader.definitions.turnOffTheRest());
        return new Document(reader.definitions.network(Set.of()));
    }

    private void line(String text, int line) {
        Cursor in = Cursor.withComments(text);
        String term = term(text);
        if (in.atEnd()) {
            return;
        } else if (term.isBlank()) {
            throw new BadInputException("expected a term, -> or -|, and a target");
        }
        Cursor left = new Cursor(term);
        Formula<LevelTest> condition = GRAMMAR.parse(
                        left,
                        new Formula.Builder<>(),
                        (at, formula) -> definitions.push(Definitions.name(at, "a name or '^'"), formula))
                .build();
        left.expectEnd("'&' or an arrow");
        in.moveTo(term.length() + "->".length());
        Disjunctions terms = targets.computeIfAbsent(
                Definitions.target(in), unused -> new Disjunctions(new ArrayList<>(), new ArrayList<>(), line));
        in.expectEnd("");
        (text.startsWith("->", term.length()) ? terms.activating() : terms.inhibiting()).add(condition);
    }

    // target = (some activating term, if it has any) and no inhibiting term
    private static Formula<LevelTest> condition(Disjunctions terms) {
        Formula.Builder<LevelTest> formula =
                new Formula.Builder<LevelTest>().constant(terms.activating().isEmpty());
        terms.activating().forEach(term -> formula.append(term).or());
        terms.inhibiting().forEach(term -> formula.append(term).not().and());
        return formula.build();
    }
}

package org.equidyn.formats.logic;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Cursor;
import org.equidyn.formats.io.BareNumbers;
import org.equidyn.formats.io.BooleanText;
import org.equidyn.formats.io.GraphDraft;
import org.equidyn.formats.io.Source;

/**
 * A Boolean model that is given as one expression for each target. The edges are the names in the expressions, and a name
 * without an expression is an input.
 */
public final class Definitions {
    /** Public files have these inside names, as in {@code IL-2/IL-2R:p} and {@code Ca2+}. */
    private static final String PUNCTUATION = "-/:+'";

    private record Definition(Formula<LevelTest> condition, int line) {}

    private final Source source;
    private final Map<String, Definition> definitions = new LinkedHashMap<>();
    private final Map<String, LevelTest> atoms = new HashMap<>();
    private final Map<String, Integer> mentions = new LinkedHashMap<>();

    /** No definition yet. */
    public Definitions(Source source) {
        this.source = source;
    }

    /** Reads a name, which may have punctuation after its start; empty if none comes next. */
    public static String word(Cursor in) {
        int first = in.peek();
        return Names.isNamePart(first) || first == '.'
                ? in.word(c -> Names.isNamePart(c) || c == '.' || PUNCTUATION.indexOf(c) >= 0)
                : "";
    }

    /** Reads a {@link #word} that must come next. */
    public static String name(Cursor in, String what) {
        String name = word(in);
        if (name.isEmpty()) {
            throw in.expected(what);
        }
        return name;
    }

    /** Reads the name of a target. */
    public static String target(Cursor in) {
        int start = in.position();
        String target = name(in, "the name of a target");
        if (BooleanText.constant(target).isPresent()) {
            throw in.errorAt(start, target + " is a constant, and cannot be a target");
        }
        return target;
    }

    /** Pushes the constant or the component that a word stands for. */
    public void push(String word, Formula.Builder<LevelTest> formula) {
        BooleanText.constant(word)
                .ifPresentOrElse(formula::constant, () -> formula.atom(atoms.computeIfAbsent(word, BooleanText::on)));
    }

    /** Gives a target its expression. */
    public void define(String target, Formula<LevelTest> condition, int line) {
        Definition earlier = definitions.putIfAbsent(target, new Definition(condition, line));
        if (earlier != null) {
            throw source.error(line, GraphDraft.twice(Names.shorten(target) + " is defined", earlier.line(), line));
        }
        condition.atoms().forEach(atom -> mention(atom.component(), line));
    }

    /** Makes a name a component, even if no expression has it. */
    public void mention(String name, int line) {
        mentions.putIfAbsent(name, line);
    }

    /** Whether a name has an expression. */
    public boolean defines(String name) {
        return definitions.containsKey(name);
    }

    /** Makes each name without an expression the constant 0 instead of an input, and returns those names. */
    public List<String> turnOffTheRest() {
        List<String> rest =
                mentions.keySet().stream().filter(name -> !defines(name)).toList();
        rest.forEach(name -> define(name, Formula.constant(false), mentions.getOrDefault(name, 0)));
        return rest;
    }

    /**
     * The model. Its components are the targets in their order, then the other names as they appear.
     *
     * @param inputs targets that are inputs if their expression is their own name
     */
    public Network network(Set<String> inputs) {
        warnOfOddNames();
        GraphDraft draft = new GraphDraft(source);
        Map<String, Definition> regulated = new LinkedHashMap<>();
        definitions.forEach((target, definition) -> {
            boolean input =
                    inputs.contains(target) && definition.condition().equals(Formula.of(BooleanText.on(target)));
            draft.component(target, 1, input, definition.line());
            if (!input) {
                regulated.put(target, definition);
                definition.condition().atoms().stream()
                        .map(LevelTest::component)
                        .distinct()
                        .forEach(name -> draft.edge(new Regulation(name, 1, target), definition.line()));
            }
        });
        mentions.forEach((name, line) -> {
            if (!draft.has(name)) {
                draft.component(name, 1, true, line);
            }
        });
        Network.Builder network = Network.builder(draft.build());
        regulated.forEach((target, definition) -> source.at(
                definition.line(),
                () -> network.rules(target, BooleanText.rules(definition.condition(), definition.line()))));
        return network.build();
    }

    /** Warns of each input that is a target but for its case. Rules that were typed from a paper have such slips. */
    public void warnOfOtherCase() {
        Map<String, String> targets = new HashMap<>();
        definitions.keySet().forEach(target -> targets.put(target.toLowerCase(Locale.ROOT), target));
        mentions.forEach((name, line) -> {
            String twin = targets.get(name.toLowerCase(Locale.ROOT));
            if (twin != null && !defines(name)) {
                source.warn(
                        line,
                        Names.shorten(name) + " has no rule, so it is read as an input; did you mean "
                                + Names.shorten(twin) + "?");
            }
        });
    }

    /** Any word becomes an input, so a slip or another tool's operator would pass unseen. */
    private void warnOfOddNames() {
        definitions.forEach((target, definition) -> {
            if (BareNumbers.matches(target)) {
                source.warn(
                        definition.line(),
                        "the target " + Names.shorten(target) + " is a bare number, and is read as a name");
            }
        });
        mentions.forEach((name, line) -> {
            String input = Names.shorten(name) + " has no rule, so it is read as an input";

            if (defines(name)) {
                return;
            } else if (BareNumbers.matches(name)) {
                source.warn(line, input + ", though it is a bare number");
            } else if (name.chars().anyMatch(c -> PUNCTUATION.indexOf(c) >= 0)) {
                source.warn(line, input + " of that whole name; its punctuation is no operator");
            }
        });
    }
}

package org.equidyn.formats.aeon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.equidyn.core.Component;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.Grammar;
import org.equidyn.formats.io.Arrows;
import org.equidyn.formats.io.BooleanText;
import org.equidyn.formats.io.Comments;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.GraphDraft;
import org.equidyn.formats.io.Marks;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.logic.Symbol;
import org.equidyn.formats.logic.Updates;

/** Reads {@code .aeon}: regulations such as {@code A -> B} and update functions such as {@code $B: A}, in any order. */
public final class AeonReader {
    private static final Grammar<Formula.Builder<Symbol>> GRAMMAR = Grammar.<Formula.Builder<Symbol>>logic()
            .infix("^", Grammar.AND + 1, Formula.Builder::xor)
            .infixRight("=>", Grammar.OR - 1, formula -> formula.not().and().not())
            .infixRight("<=>", Grammar.OR - 2, formula -> formula.xor().not());

    private record Update(Formula<Symbol> formula, int line) {}

    private final Source source;
    private final Comments comments = new Comments();
    /** Each variable with the line that first names it. */
    private final Map<String, Integer> variables = new LinkedHashMap<>();

    private final Map<String, List<String>> regulators = new HashMap<>();
    private final List<Map.Entry<Regulation, Integer>> edges = new ArrayList<>();
    private final Map<String, Update> updates = new LinkedHashMap<>();
    private final Map<String, Symbol> plainSymbols = new HashMap<>();
    private final Marks marks = new Marks();
    private final Set<String> marked = marks.inputs();

    private AeonReader(Source source) {
        this.source = source;
    }

    /** The network of a file. Its components are in the order in which they first appear. */
    public static Document read(Source source) {
        AeonReader reader = new AeonReader(source);
        source.forEachLine(reader::line);
        RegulatoryGraph graph = reader.graph();
        Set<String> unknownConstants = graph.components().stream()
                .filter(component -> component.input() && !reader.marked.contains(component.name()))
                .map(Component::name)
                .collect(Collectors.toUnmodifiableSet());
        return new Document(
                reader.marks.restore(reader.network(graph)), new AeonOrigin(reader.comments, unknownConstants));
    }

    private void line(String text, int line) {
        Cursor in = Cursor.withComments(text);
        if (in.atEnd()) {
            marks.read(in, comments);
        } else if (in.accept("$")) {
            update(in, line);
        } else {
            String regulator = variable(in, line);
            Label label = Arrows.read(in).orElseThrow(() -> in.expected("an arrow (->, -|, -?, ->?, -|?, -??)"));
            Regulation edge = new Regulation(regulator, 1, variable(in, line), label);
            in.expectEnd("");
            edges.add(Map.entry(edge, line));
            regulators
                    .computeIfAbsent(edge.target(), target -> new ArrayList<>())
                    .add(regulator);
            comments.tie(Comments.edge(edge), in);
        }
    }

    private String variable(Cursor in, int line) {
        int start = in.position();
        String name = in.expectWord(Names::isNamePart, "a name");
        if (BooleanText.constant(name).isPresent()) {
            throw in.errorAt(start, name + " is a constant, and cannot name a variable");
        }
        variables.putIfAbsent(name, line);
        return name;
    }

    private void update(Cursor in, int line) {
        String target = variable(in, line);
        in.expect(":");
        Formula<Symbol> formula =
                GRAMMAR.parse(in, new Formula.Builder<>(), this::operand).build();
        if (in.peek() == '?') {
            throw in.error("the conditional operator '? :' is not supported; write it with !, & and |");
        }
        in.expectEnd("an operator or the end of the line");
        Update earlier = updates.putIfAbsent(target, new Update(formula, line));
        if (earlier != null) {
            throw new BadInputException(GraphDraft.twice(Names.shorten(target) + " is defined", earlier.line(), line));
        }
        comments.tie(Comments.rules(target), in);
    }

    private void operand(Cursor in, Formula.Builder<Symbol> formula) {
        String name = in.expectWord(Names::isNamePart, "a name, '!' or '('");
        Optional<Boolean> constant = BooleanText.constant(name);
        if (constant.isPresent()) {
            formula.constant(constant.get());
        } else if (in.accept("(")) {
            formula.atom(new Symbol(name, arguments(name, in), true));
        } else {
            formula.atom(plainSymbols.computeIfAbsent(name, unused -> new Symbol(name, List.of(), false)));
        }
    }

    private static List<String> arguments(String function, Cursor in) {
        List<String> arguments = new ArrayList<>();
        while (!in.accept(")")) {
            boolean separated = arguments.isEmpty() || in.accept(",");
            String argument = in.word();
            if (!separated || argument.isEmpty()) {
                throw in.atEnd()
                        ? in.expected("')'")
                        : in.error("the uninterpreted function " + Names.shorten(function)
                                + " is supported only with variables as arguments");
            }
            arguments.add(argument);
        }
        return arguments;
    }

    private RegulatoryGraph graph() {
        marked.removeIf(name -> !keepsItsLevel(name));
        updates.keySet().removeAll(marked);
        GraphDraft draft = new GraphDraft(source);
        variables.forEach((name, line) -> draft.component(
                name, 1, marked.contains(name) || (!regulators.containsKey(name) && !updates.containsKey(name)), line));
        for (Map.Entry<Regulation, Integer> edge : edges) {
            if (!marked.contains(edge.getKey().target())) {
                draft.edge(edge.getKey(), edge.getValue());
            }
        }
        return draft.build();
    }

    private boolean keepsItsLevel(String name) {
        Update update = updates.get(name);

        return update != null
                && update.formula().equals(Formula.of(new Symbol(name, List.of(), false)))
                && List.of(name).equals(regulators.get(name));
    }

    private Network network(RegulatoryGraph graph) {
        Network.Builder network = Network.builder(graph);
        Updates compiler = new Updates(source, network);
        updates.forEach((target, update) ->
                source.at(update.line(), () -> compiler.add(target, update.formula(), update.line())));
        return network.build();
    }
}

package org.equidyn.formats.bnet;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.Grammar;
import org.equidyn.core.text.Names;
import org.equidyn.formats.io.BooleanText;
import org.equidyn.formats.io.Comments;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.GraphDraft;
import org.equidyn.formats.io.Source;

/** Reads {@code .bnet}: a line {@code target, expression} for each component that is not an input. */
public final class BnetReader {
    private static final Grammar<Formula.Builder<LevelTest>> GRAMMAR = Grammar.logic();
    /** Those of a file that went through a spreadsheet, too. */
    private static final String SEPARATORS = ",;";

    private record Definition(Formula<LevelTest> condition, Set<String> regulators, int line) {}

    private final Comments comments = new Comments();
    private final Map<String, Definition> definitions = new LinkedHashMap<>();
    private final Map<String, LevelTest> used = new LinkedHashMap<>();
    private final Set<String> marked = new HashSet<>();
    private boolean started;

    private BnetReader() {}

    /** The model of a file. Its components are the targets in their order, then the other names as they appear. */
    public static Document read(Source source) {
        BnetReader reader = new BnetReader();
        source.forEachLine(reader::line);
        return new Document(reader.network(source), reader.comments);
    }

    static boolean isNamePart(int c) {
        return Names.isNamePart(c) || c == '.';
    }

    private void line(String text, int line) {
        Cursor in = Cursor.withComments(withoutQuotes(text));
        skipSeparators(in);
        if (in.atEnd()) {
            BooleanText.markedInput(in).ifPresentOrElse(marked::add, () -> comments.keep(in));
            return;
        }
        in.moveTo(0);
        int start = in.position();
        String target = name(in, "the name of a target");
        boolean tab = text.startsWith("\t", start + target.length()) && !in.atEnd();
        if (!in.accept(",") && !in.accept(";") && !tab) {
            throw in.expected("',' and an expression after " + Names.shorten(target));
        }
        boolean header = !started && target.equalsIgnoreCase("targets") && isRestOfHeader(in);
        started = true;
        if (header) {
            comments.tie(BnetWriter.HEADER, in);
        } else if (BooleanText.constant(target).isPresent()) {
            throw in.errorAt(start, target + " is a constant, and cannot be a target");
        } else {
            define(target, in, line);
        }
    }

    /** No name has a quote, so quotes can only be those around a spreadsheet's cells. Blanks keep the columns. */
    private static String withoutQuotes(String text) {
        if (text.indexOf('"') < 0) {
            return text;
        }
        int comment = text.contains("#") ? text.indexOf('#') : text.length();
        return text.substring(0, comment).replace("\"\t", "\",").replace('"', ' ') + text.substring(comment);
    }

    private static void skipSeparators(Cursor in) {
        in.word(c -> SEPARATORS.indexOf(c) >= 0 || Cursor.isBlank(c));
    }

    private static boolean isRestOfHeader(Cursor in) {
        int start = in.position();
        String second = in.word();
        skipSeparators(in);
        String third = in.word();
        skipSeparators(in);
        boolean header = (second.equalsIgnoreCase("factors") || second.equalsIgnoreCase("functions"))
                && (third.isEmpty() || third.equalsIgnoreCase("probabilities"))
                && in.atEnd();
        if (!header) {
            in.moveTo(start);
        }
        return header;
    }

    private void define(String target, Cursor in, int line) {
        Set<String> regulators = new LinkedHashSet<>();
        Formula<LevelTest> condition = GRAMMAR.parse(
                        in, new Formula.Builder<>(), (at, formula) -> operand(at, formula, regulators))
                .build();
        if (SEPARATORS.indexOf(in.peek()) >= 0) {
            skipSeparators(in);
            int start = in.position();
            if (in.atDigit() && !in.word(BnetReader::isNamePart).matches("1(\\.0*)?")) {
                throw in.errorAt(start, "probabilistic networks are not supported: this rule has a probability");
            }
            skipSeparators(in);
            in.expectEnd("");
        }
        in.expectEnd("'&', '|' or the end of the line");
        Definition earlier = definitions.putIfAbsent(target, new Definition(condition, regulators, line));
        if (earlier != null) {
            throw new BadInputException(GraphDraft.twice(Names.shorten(target) + " is defined", earlier.line(), line));
        }
        comments.tie(Comments.rules(target), in);
    }

    private void operand(Cursor in, Formula.Builder<LevelTest> formula, Set<String> regulators) {
        int start = in.position();
        String name = name(in, "a name, '!' or '('");
        if (in.peek() == '(') {
            throw in.errorAt(
                    start,
                    "functions such as " + Names.shorten(name)
                            + "(...) are not supported; write the rule with !, & and |");
        }
        if (in.peek() == '[') {
            throw in.errorAt(start, "time delays such as " + Names.shorten(name) + "[...] are not supported");
        }
        Optional<Boolean> constant = BooleanText.constant(name);
        if (constant.isPresent()) {
            formula.constant(constant.get());
        } else {
            formula.atom(used.computeIfAbsent(name, BooleanText::on));
            regulators.add(name);
        }
    }

    private static String name(Cursor in, String what) {
        String name = in.word(BnetReader::isNamePart);
        if (name.isEmpty()) {
            throw in.expected(what);
        }
        return name;
    }

    private Network network(Source source) {
        GraphDraft draft = new GraphDraft(source);
        Map<String, Definition> regulated = new LinkedHashMap<>();
        definitions.forEach((target, definition) -> {
            boolean input =
                    marked.contains(target) && definition.condition().equals(Formula.of(BooleanText.on(target)));
            draft.component(target, 1, input, definition.line());
            if (!input) {
                regulated.put(target, definition);
                definition.regulators().forEach(name -> draft.edge(new Regulation(name, 1, target), definition.line()));
            }
        });
        for (String name : used.keySet()) {
            if (!draft.has(name)) {
                draft.component(name, 1, true, 0);
            }
        }
        Network.Builder network = Network.builder(draft.build());
        regulated.forEach((target, definition) -> source.at(
                definition.line(),
                () -> network.rules(target, BooleanText.rules(definition.condition(), definition.line()))));
        return network.build();
    }
}

package org.equidyn.formats.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.Grammar;
import org.equidyn.formats.io.BooleanText;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.logic.Definitions;
import org.equidyn.formats.logic.OperatorWords;

/**
 * Reads a rule a line, with operators in words:
 *
 * <pre>
 *   A = B AND NOT C          Cell Collective
 *   1: A* = B and not C      BooleanNet, where a line without a star sets an initial value
 *   A    B and not C         BoolODE, below the header "Gene Rule"
 * </pre>
 */
public final class WordRulesReader {
    private static final Grammar<Formula.Builder<LevelTest>> GRAMMAR = OperatorWords.ofFormulas();

    private static final Pattern BLANKS = Pattern.compile("\\s++");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\t]");

    private final Source source;
    private final Definitions definitions;
    private final boolean starred;
    private final Set<String> ranks = new HashSet<>();
    private final Map<String, String> initialValues = new LinkedHashMap<>();

    /** The titles of BoolODE's table; none before its header. */
    private List<String> titles = List.of();

    private final boolean table;

    private WordRulesReader(Source source) {
        this.source = source;
        definitions = new Definitions(source);
        starred = source.text().lines().map(WordRulesReader::afterTarget).anyMatch(in -> in.accept("* ="));
        table = source.text().lines().anyMatch(WordRulesReader::isHeader);
    }

    /** Whether a line starts as a rule does, or is BoolODE's header. */
    public static boolean isRule(String line) {
        Cursor in = afterTarget(line);
        return in.accept("* =") || (in.accept("=") && in.peek() != '>') || isHeader(line);
    }

    /** Whether a line is BoolODE's header. */
    public static boolean isHeader(String line) {
        return titles(line).containsAll(List.of("gene", "rule"));
    }

    private static List<String> titles(String line) {
        String bare = line.replace("\"", "").toLowerCase(Locale.ROOT);
        return Arrays.stream(SEPARATOR.matcher(bare).find() ? SEPARATOR.split(bare, -1) : BLANKS.split(bare.strip(), 2))
                .map(String::strip)
                .toList();
    }

    private static Cursor afterTarget(String line) {
        Cursor in = cursor(line);
        rank(in);
        return Definitions.word(in).isEmpty() ? new Cursor("") : in;
    }

    /** No name has a quote, so quotes can only be those around a spreadsheet's cells. */
    private static Cursor cursor(String line) {
        return Cursor.withComments(line.replace('"', ' '));
    }

    /** The model of a file. */
    public static Document read(Source source) {
        WordRulesReader reader = new WordRulesReader(source);
        source.forEachLine(reader.table ? reader::row : reader::line);
        reader.warnOfWhatIsLeftOut();
        reader.definitions.warnOfOtherCase();
        return new Document(reader.definitions.network(Set.of()));
    }

    private void line(String text, int line) {
        Cursor in = cursor(text);
        skipEmptyCells(in);
        if (in.atEnd()) {
            return;
        }
        String rank = rank(in);
        String target = checked(in, in.position(), Definitions.target(in));
        if (in.accept("* =") || (!starred && in.accept("="))) {
            ranks.add(rank);
            define(target, in, line);
        } else if (in.accept("=")) {
            initialValue(target, in, line);
        } else {
            throw in.expected("'=' and an expression after " + Names.shorten(target));
        }
        skipEmptyCells(in);
        in.expectEnd("AND, OR or the end of the line");
    }

    private void row(String text, int line) {
        if (titles.isEmpty() || isHeader(text)) {
            titles = isHeader(text) ? titles(text) : titles;
            if (titles.isEmpty() && isRule(text)) {
                throw new BadInputException("this rule stands above the header of a table of rules");
            }
        } else if (!cursor(SEPARATOR.matcher(text).replaceAll(" ")).atEnd()) {
            boolean blanks = !SEPARATOR.matcher(text.strip()).find();
            Cursor gene = blanks ? cursor(text) : cell(text, "gene");
            String target = checked(gene, gene.position(), Definitions.target(gene));
            Cursor rule = blanks ? gene : cell(text, "rule");
            define(target, rule, line);
            rule.expectEnd("AND, OR or the end of the rule");
            gene.expectEnd("the end of the name");
        }
    }

    /** A cursor on one cell of a row, whose errors have their column in the row. */
    private Cursor cell(String row, String title) {
        String[] cells = row.split(titles.size() == 2 ? "[,;]|\\t++" : "[,;\\t]", -1);
        int column = titles.indexOf(title);
        return cursor(column < cells.length ? " ".repeat(row.indexOf(cells[column])) + cells[column] : "");
    }

    private void define(String target, Cursor in, int line) {
        definitions.define(
                target,
                GRAMMAR.parse(in, new Formula.Builder<>(), this::operand).build(),
                line);
        if (OperatorWords.isWord(in.lookAhead(in::word))) {
            throw in.errorAt(
                    in.position(), "the operator " + in.word() + " is not supported here; a rule has AND, OR and NOT");
        }
    }

    private static void skipEmptyCells(Cursor in) {
        in.word(c -> c == ',' || c == ';' || Cursor.isBlank(c));
    }

    private static String rank(Cursor in) {
        int start = in.position();
        String rank = in.word();
        if (Names.isNumber(rank) && in.accept(":")) {
            return rank;
        }
        in.moveTo(start);
        return "1";
    }

    /** {@code A = B = True}, {@code A = Random}, or a piecewise-linear model's {@code A = (1, 1, 0.5)}. */
    private void initialValue(String first, Cursor in, int line) {
        List<String> names = new ArrayList<>(List.of(first));
        int start = in.position();
        String value = Definitions.word(in);
        while (!value.isEmpty() && in.accept("=")) {
            names.add(checked(in, start, value));
            start = in.position();
            value = Definitions.word(in);
        }
        boolean triple = value.isEmpty()
                && in.accept("(")
                && !in.word(c -> "0123456789., ".indexOf(c) >= 0).isEmpty()
                && in.accept(")");
        if (!triple
                && !value.equalsIgnoreCase("random")
                && BooleanText.constant(value).isEmpty()) {
            throw in.errorAt(
                    start,
                    "other rules have a star, so a line without one sets an initial value: True, False or Random;"
                            + " for a rule, write " + Names.shorten(first) + "* =");
        }
        for (String name : names) {
            initialValues.put(name, value);
            definitions.mention(name, line);
        }
    }

    private void operand(Cursor in, Formula.Builder<LevelTest> formula) {
        int start = in.position();
        String name = checked(in, start, Definitions.name(in, "a name, NOT or '('"));
        if (in.peek() == '(') {
            throw in.errorAt(start, "functions such as " + Names.shorten(name) + "(...) are not supported");
        } else if (starred && name.equals("Random")) {
            throw in.errorAt(start, "Random is not supported in a rule");
        }
        definitions.push(name, formula);
    }

    private static String checked(Cursor in, int start, String name) {
        if (OperatorWords.isWord(name)) {
            throw in.errorAt(start, "expected a name but found the operator " + name);
        }
        return name;
    }

    private void warnOfWhatIsLeftOut() {
        if (ranks.size() > 1) {
            source.warn(0, "the ranks are left out: every rule may fire at any step");
        }
        List<String> held = new ArrayList<>();
        initialValues.forEach((name, value) -> BooleanText.constant(value)
                .filter(unused -> !definitions.defines(name))
                .ifPresent(on -> held.add(Names.quote(name) + (on ? "=1" : "=0"))));
        if (!initialValues.isEmpty()) {
            source.warn(
                    0,
                    "the initial values are left out"
                            + (held.isEmpty()
                                    ? ""
                                    : "; a name without a rule is an input, which --hold " + String.join(",", held)
                                            + " fixes"));
        }
    }
}

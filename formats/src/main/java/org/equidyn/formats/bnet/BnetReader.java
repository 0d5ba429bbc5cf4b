package org.equidyn.formats.bnet;

import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.Grammar;
import org.equidyn.formats.io.Comments;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.Marks;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.logic.Definitions;

/** Reads {@code .bnet}: a line {@code target, expression} for each component that is not an input. */
public final class BnetReader {

    /** Those of a file that went through a spreadsheet, too. */
    private static final String SEPARATORS = ",;";

    private final Grammar<Formula.Builder<LevelTest>> grammar = new CountingFunctions().grammar();
    private final Comments comments = new Comments();
    private final Marks marks = new Marks();
    private final Definitions definitions;
    private boolean started;

    private BnetReader(Source source) {
        definitions = new Definitions(source);
    }

    /** The model of a file. Its components are the targets in their order, then the other names as they appear. */
    public static Document read(Source source) {
        BnetReader reader = new BnetReader(source);
        source.forEachLine(reader::line);
        return new Document(reader.marks.restore(reader.definitions.network(reader.marks.inputs())), reader.comments);
    }

    private void line(String text, int line) {
        Cursor in = Cursor.withComments(withoutQuotes(text));
        skipSeparators(in);
        if (in.atEnd()) {
            marks.read(in, comments);
            return;
        }
        in.moveTo(0);
        int start = in.position();
        String target = Definitions.target(in);
        boolean tab = text.startsWith("\t", start + target.length()) && !in.atEnd();
        if (!in.accept(",") && !in.accept(";") && !tab) {
            throw in.expected("',' and an expression after " + Names.shorten(target));
        }
        boolean header = !started && target.equalsIgnoreCase("targets") && isRestOfHeader(in);
        started = true;
        if (header) {
            comments.tie(BnetWriter.HEADER, in);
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
        Formula<LevelTest> condition =
                grammar.parse(in, new Formula.Builder<>(), this::operand).build();
        if (SEPARATORS.indexOf(in.peek()) >= 0) {
            skipSeparators(in);
            int start = in.position();
            if (in.atDigit() && !Definitions.word(in).matches("1(\\.0*)?")) {
                throw in.errorAt(start, "probabilistic networks are not supported: this rule has a probability");
            }
            skipSeparators(in);
            in.expectEnd("");
        }
        in.expectEnd("'&', '|' or the end of the line");
        definitions.define(target, condition, line);
        comments.tie(Comments.rules(target), in);
    }

    private void operand(Cursor in, Formula.Builder<LevelTest> formula) {
        int start = in.position();
        String name = Definitions.name(in, "a name, '!' or '('");
        if (in.peek() == '(') {
            throw in.errorAt(
                    start,
                    "the function " + Names.shorten(name)
                            + "(...) is not supported; all, any, maj, sumgt, sumlt and sumis are");
        }
        if (in.peek() == '[') {
            throw in.errorAt(start, "time delays such as " + Names.shorten(name) + "[...] are not supported");
        }
        definitions.push(name, formula);
    }
}

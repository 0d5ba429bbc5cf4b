package org.equidyn.formats;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Cursor;
import org.equidyn.formats.cnet.CnetReader;
import org.equidyn.formats.dsgrn.DsgrnReader;
import org.equidyn.formats.io.Arrows;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.logic.Definitions;
import org.equidyn.formats.maboss.MabossReader;
import org.equidyn.formats.regnet.RegnetReader;
import org.equidyn.formats.sif.EdgeTableReader;
import org.equidyn.formats.sif.SifReader;
import org.equidyn.formats.smbionet.SmbionetReader;
import org.equidyn.formats.words.BoolSimReader;
import org.equidyn.formats.words.WordRulesReader;
import org.jspecify.annotations.Nullable;

/** Tells the text formats apart. A line that only one of them could have is a vote for it. */
final class LineEvidence {
    /** So many lines may stand above the header of a table. */
    private static final int TITLE_LINES = 20;

    /** {@code A <- B} is a rule, or an edge from B. */
    private static final List<Format> BACKWARD_ARROW = List.of(Format.MNET, Format.SIF);

    private final @Nullable Format named;
    private final Map<Format, Integer> votes = new EnumMap<>(Format.class);
    private final Set<Format> possible = EnumSet.noneOf(Format.class);
    private @Nullable Format declared;
    private int lines;
    private int arrows;
    private int backwardArrows;
    private int arrowsBetweenTabs;
    private int loneNames;
    private boolean bnetHeader;

    /** Whether the file has an extension of boolSim's, and so far only its lines. Many other tools use .net too. */
    private boolean boolSim;

    private LineEvidence(@Nullable Format named, String fileName) {
        this.named = named;
        boolSim = named == Format.BOOLSIM || fileName.toLowerCase(Locale.ROOT).endsWith(".net");
    }

    /** The format that the lines speak for, if any; {@code named} is that of the extension. */
    static @Nullable Format formatOf(Source source, @Nullable Format named) {
        LineEvidence evidence = new LineEvidence(named, source.name());
        source.forEachLine((line, number) -> evidence.add(line));
        return evidence.verdict();
    }

    private void add(String line) {
        Cursor in = Cursor.withComments(line);
        if (declared != null || in.atEnd() || in.accept("//")) {
            return;
        }
        lines++;
        boolSim = boolSim && BoolSimReader.isLine(line);
        bnetHeader |= in.accept("targets", true);
        declared = lines <= TITLE_LINES ? declaredBy(line) : null;
        List<Format> fitting = fitting(line);
        if (named == Format.SIF
                && (fitting.contains(Format.DSGRN)
                        || (fitting.equals(List.of(Format.BOOLSIM)) && !line.contains("^")))) {
            return; // as in CHEBI:15422 pp P00533; the reader looks at such names
        }
        possible.addAll(fitting);
        if (fitting.size() == 1) {
            votes.merge(fitting.get(0), 1, Integer::sum);
        } else if (fitting.equals(BACKWARD_ARROW)) {
            backwardArrows++;
        } else if (fitting.size() > 1) {
            arrows++;
            arrowsBetweenTabs += SifReader.hasTabs(line) && !line.contains("?") ? 1 : 0;
        } else if (!line.strip().contains(" ") && !line.strip().contains("\t")) {
            loneNames++;
        }
    }

    /** The format that a line near the top settles. */
    private @Nullable Format declaredBy(String line) {
        if (lines == 1 && SmbionetReader.isStart(line)) {
            return Format.SMBIONET;
        } else if (lines == 1 && CnetReader.isStart(line)) {
            return Format.CNET;
        } else if (!bnetHeader && named != Format.BNET && WordRulesReader.isHeader(line)) {
            return Format.RULES;
        }
        boolean mayBeTable = !bnetHeader
                && (named == null || named == Format.SIF || named == Format.EDGES)
                && arrows == 0
                && !votes.containsKey(Format.SIF)
                && !SifReader.isSignedEdge(line)
                && !(named == Format.SIF && SifReader.isOwnHeader(line));
        return mayBeTable && EdgeTableReader.isHeader(line) ? Format.EDGES : null;
    }

    private @Nullable Format verdict() {
        if (declared != null) {
            return declared;
        } else if (boolSim && lines > 0) {
            return Format.BOOLSIM;
        }
        Format best = votes.keySet().stream()
                .max(Comparator.comparingInt(this::votesFor))
                .orElse(null);
        if (votes.containsKey(Format.MABOSS)) {
            return Format.MABOSS; // whose attributes look like rules
        } else if (named != null && (votesFor(named) > 0 || (best == null && possible.contains(named)))) {
            return named;

        } else if (best == null && backwardArrows > 0) {
            return arrows > 0 ? Format.SIF : Format.MNET;
        } else if (best == null && arrows > 0) {
            return arrowsBetweenTabs == arrows ? Format.SIF : Format.AEON;
        }
        // SIF's reader takes nearly any text, so a stray line must not be enough.
        return best == Format.SIF && 2 * (votesFor(Format.SIF) + arrows + backwardArrows) < lines - loneNames
                ? null
                : best;
    }

    private int votesFor(Format format) {
        return votes.getOrDefault(format, 0);
    }

    /** The formats whose lines start as this one does. */
    private List<Format> fitting(String line) {
        Cursor in = Cursor.withComments(line);
        if (in.accept("$")) {
            return List.of(Format.AEON);
        } else if (MabossReader.isNode(line) && (line.contains("{") || named == null || named == Format.MABOSS)) {
            return List.of(Format.MABOSS);
        }
        String first = name(in);
        int afterName = in.position();
        if (!first.isEmpty() && in.accept(":=")) {
            return List.of(Format.REGNET);
        } else if (!first.isEmpty() && in.accept("<-")) {
            return !Definitions.word(in).matches("(?s)|.*:[0-9]+") && in.atEnd()
                    ? BACKWARD_ARROW
                    : List.of(Format.MNET);
        } else if (!first.isEmpty() && in.accept(":") && Names.isNumber(in.word()) && in.accept("<-")) {
            return List.of(Format.MNET);
        }
        in.moveTo(afterName);
        if (!first.isEmpty() && Arrows.read(in).isPresent()) {
            return List.of(Format.REGNET, Format.AEON, Format.SIF, Format.BOOLSIM);
        }
        Format only = byWholeLine(line);
        if (only != null) {
            return List.of(only);
        }
        return RegnetReader.KEYWORDS.contains(first) && !in.atEnd() ? List.of(Format.REGNET) : List.of();
    }

    private @Nullable Format byWholeLine(String line) {
        Cursor in = Cursor.withComments(line);
        String target = in.peek() == '"' ? name(in) : Definitions.word(in);
        String term = BoolSimReader.term(line).replaceAll("\"[^\"]*+\"", "");
        if (!target.isEmpty() && (in.accept(",") || in.accept(";"))) {
            return in.atEnd() ? null : Format.BNET;
        } else if (WordRulesReader.isRule(line)) {
            return Format.RULES;
        } else if (term.contains("&") || term.contains("^")) {
            return Format.BOOLSIM;
        } else if (SifReader.isSignedEdge(line)) {
            return Format.SIF;
        }
        return DsgrnReader.isNode(line) ? Format.DSGRN : null;
    }

    private static String name(Cursor in) {
        if (!in.accept("\"")) {
            return in.word(c -> Names.isNamePart(c) || c == '.');
        }
        String name = in.word(c -> c != '"');
        return in.accept("\"") ? name : "";
    }
}

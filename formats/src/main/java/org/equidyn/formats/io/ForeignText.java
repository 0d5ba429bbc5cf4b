package org.equidyn.formats.io;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equidyn.core.error.BadInputException;

/** Names the files of other tools that are not read. Only their first statements count, so no cell of a table can mislead. */
public final class ForeignText {
    private static final int HEAD_CHARS = 1 << 16;

    /** In RE:IN, {@code #} starts the name of an experiment, and no comment. */
    private static final String EXPERIMENT = "#\\w++ *+\\[\\d++] *+\\|=";

    private static final Pattern COMMENTS =
            Pattern.compile("(?:[\\s\\uFEFF]|(?://|%|(?!" + EXPERIMENT + ")#).*+|/\\*(?s:.*?)\\*/)*+");

    private static final String END = ";(?:\\s|//.*+)*+";
    private static final String SPECIES = "\\w++(?:\\[[-+! ]*+])? *+\\([\\d., ]++\\) *+" + END;
    private static final String INTERACTION = "\\w++\\h++\\w++\\h++(?:posi|nega)tive(?:\\h++optional)?\\h*+" + END;
    private static final String TARGET = "(?<=\\h)-[>|]\\h++[\\w-]++";

    private static final String AS_TABLES = "give the edges, and the observations, as tables";

    private record Kind(String name, List<String> extensions, Pattern start, String advice) {
        Kind(String name, List<String> extensions, String advice, String... starts) {
            this(name, extensions, Pattern.compile(String.join("|", starts)), advice);
        }
    }

    private static final List<Kind> KINDS = List.of(
            new Kind(
                    "RE:IN's format",
                    List.of(".rein"),
                    AS_TABLES,
                    "directive\\h++(?:updates|regulation|length|uniqueness|limit|=)[\\w =]++;",
                    "\\w++\\[[-+! ]*+] *+\\(\\d",
                    "(?:(?:" + SPECIES + ")++|" + INTERACTION + ")" + INTERACTION,
                    "(?:" + SPECIES + ")*+define\\h++&\\w++\\s*+:=",
                    EXPERIMENT,
                    "(?:let\\h++)?\\$\\w++\\s*+:=",
                    "under\\h++#\\w++\\h++at\\h"),
            new Kind(
                    "ModRev's format of facts",
                    List.of(),
                    "write a model as .bnet, and observations as a table",
                    "(?:vertex|edge|fixed|functionOr|functionAnd|exp|obs_vlabel)\\([^()\\n]++\\) *+\\.(?:[\\s%]|\\w++\\(|\\z)"),
            new Kind(
                    "Gitsbe's format of training data",
                    List.of(),
                    "give the observations as a table",
                    "(?i:Condition\\h*+\\R\\s*+.*+\\s++Response\\h*+\\R)"),
            new Kind(
                    "Gitsbe's format of models",
                    List.of(".gitsbe"),
                    "have Gitsbe export the model as .bnet",
                    "(?:(?:modelname|fitness|stablestate|trapspace):.*+\\s++)*+equation:.*\\*="),
            new Kind(
                    "BMA's XML",
                    List.of(),
                    "import it into BMA, and export it as JSON",
                    "(?s:(?:<\\?.*?\\?>|<!--.*?-->|\\s)*+<(?:AnalysisInput\\b|(?:Model|LocalData)\\b.*(?:BioCheckVersion|<RangeTo)))"),
            new Kind(
                    "CIF, the complex interaction format with & and ! in its sources,",
                    List.of(".cif"),
                    "write its rules as .bnet",
                    "(?:(?:\\w[\\w&()\\h]*+" + TARGET + "|#.*+)\\s++)*+(?:[\\w&()\\h]*[&(\\h])?![\\w&!()\\h]*+"
                            + TARGET));

    private ForeignText() {}

    /** Throws a {@link BadInputException} that names the format, if a file is one of these. It looks only at the head. */
    public static void refuse(String fileName, String text) {
        int end = Math.min(HEAD_CHARS, text.length());
        Matcher comments = COMMENTS.matcher(text).region(0, end);
        int start = comments.lookingAt() ? comments.end() : 0;
        for (Kind kind : KINDS) {
            if (kind.extensions().stream().anyMatch(fileName.toLowerCase(Locale.ROOT)::endsWith)
                    || kind.start().matcher(text).region(start, end).lookingAt()) {
                throw new BadInputException(fileName, 0, 0, kind.name() + " is not supported; " + kind.advice());
            }
        }
    }
}

package org.equidyn.formats.xml;

import org.equidyn.formats.io.Source;

/** What stands before the root element. */
final class Prolog {
    private Prolog() {}

    /** The text with its XML declaration and DOCTYPE overwritten by blanks; every line keeps its number. */
    static String blankDeclarations(String text, Source source) {
        StringBuilder prolog = new StringBuilder();
        int at = 0;
        for (int end = skip(text, at, source); end > at; end = skip(text, at, source)) {
            for (; at < end; at++) {
                char c = text.charAt(at);
                prolog.append(c == '\n' || c == '\r' ? c : ' ');
            }
        }
        if (at == text.length()) {
            throw source.error(1, "the file is empty: it holds no XML element");
        }
        if (text.charAt(at) != '<') {
            throw source.error(lineOf(text, at), "not XML: expected '<' but found other text");
        }
        return prolog.append(text, at, text.length()).toString();
    }

    /** The end of the blank, comment, instruction or DOCTYPE at this position; the position itself if there is none. */
    private static int skip(String text, int at, Source source) {
        if (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            return at + 1;
        }
        if (text.startsWith("<?", at)) {
            return after("?>", text, at + 2, source);
        }
        if (text.startsWith("<!--", at)) {
            return after("-->", text, at + 4, source);
        }
        return text.startsWith("<!DOCTYPE", at) ? doctypeEnd(text, at, source) : at;
    }

    private static int doctypeEnd(String text, int start, Source source) {
        boolean inSubset = false;
        int at = start;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '"' || c == '\'') {
                at = after(String.valueOf(c), text, at + 1, source);
            } else if (text.startsWith("<!--", at)) {
                at = after("-->", text, at + 4, source);
            } else if (text.startsWith("<!ENTITY", at) || text.startsWith("<!ATTLIST", at)) {
                // Passing over them would change what the file says.
                throw source.error(
                        lineOf(text, at),
                        "the DOCTYPE declares entities or attribute defaults, which are never loaded;"
                                + " write their values out");
            } else if (c == '>' && !inSubset) {
                return at + 1;
            } else {
                inSubset = c == '[' || (inSubset && c != ']');
                at++;
            }
        }
        throw source.error(lineOf(text, start), "broken XML: the DOCTYPE is never closed");
    }

    private static int after(String closing, String text, int from, Source source) {
        int found = text.indexOf(closing, from);
        if (found < 0) {
            throw source.error(lineOf(text, from), "broken XML: the file ends before the closing " + closing);
        }
        return found + closing.length();
    }

    private static int lineOf(String text, int at) {
        return (int) (text.substring(0, at) + " ").lines().count();
    }
}

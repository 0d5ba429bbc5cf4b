package org.equidyn.enumerate.export;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.equidyn.enumerate.ClassCursor;
import org.equidyn.enumerate.DynamicsClass;

/**
 * The text of one row after another. It keeps the last row in two parts, and changes only what differs. For one thread.
 *
 * <pre>
 *   | number, size, thresholds | one component's levels | the next one's | ... |
 *   |          head            |                parameters                     |
 * </pre>
 */
final class RowText {
    private final RowSyntax syntax;
    private final Bytes head = new Bytes();
    private final Bytes parameters = new Bytes();
    /** Where each listed component's gap starts in the parameters. */
    private final int[] starts;

    private int numberEnd;
    private long size;

    RowText(RowSyntax syntax) {
        this.syntax = syntax;
        starts = new int[syntax.components.length + 1];
    }

    /** The length of the last row. */
    int length() {
        return head.length() + parameters.length();
    }

    /** Adds a member's row, with its class's number and size, either of which is negative if it is unknown. */
    void add(BigInteger index, BigInteger members, DynamicsClass member, Bytes to) {
        head.cut(0);
        head.add(syntax.start);
        addIfKnown(index);
        head.add(syntax.middle);
        addIfKnown(members);
        addThresholds(member.thresholds());
        rewrite(0, member::parameters);
        to.add(head);
        to.add(parameters);
    }

    private void addIfKnown(BigInteger value) {
        if (value.signum() < 0) {
            head.add(syntax.unknown);
        } else {
            head.add(syntax.quote);
            head.add(value);
            head.add(syntax.quote);
        }
    }

    /** Moves a cursor on by so many classes at most, or until the text has a length, adds their rows, and returns how many there were. */
    long add(ClassCursor cursor, long most, Bytes to, int length) {
        IntFunction<int[]> tables = cursor::parameters;
        long rows = 0;
        for (; rows < most && to.length() < length && cursor.next(); rows++) {
            if (rows == 0) {
                startHead(cursor);
                rewrite(0, tables);
            } else {
                next(cursor, tables);
            }
            to.add(head);
            to.add(parameters);
        }
        return rows;
    }

    private void next(ClassCursor cursor, IntFunction<int[]> tables) {
        if (!head.increment(syntax.start.length + syntax.quote.length, numberEnd)) {
            startHead(cursor);
        } else if (size < 0 || size != cursor.sizeAsLong() || syntax.leads.length > 0) {
            endHead(cursor);
        }
        int place = syntax.places[cursor.firstChanged()];
        if (syntax.oneDigit) {
            for (; place < syntax.components.length; place++) {
                int[] levels = cursor.parameters(syntax.components[place]);
                if (levels.length > 0) {
                    parameters.set(starts[place] + syntax.gaps[place].length, levels, syntax.between.length + 1);
                }
            }
        } else {
            rewrite(place, tables);
        }
    }

    private void startHead(ClassCursor cursor) {
        head.cut(0);
        head.add(syntax.start);
        head.add(syntax.quote);
        head.add(cursor.index());
        numberEnd = head.length();
        head.add(syntax.quotedMiddle);
        endHead(cursor);
    }

    private void endHead(ClassCursor cursor) {
        head.cut(numberEnd + syntax.quotedMiddle.length);
        size = cursor.sizeAsLong();
        if (size >= 0) {
            head.add(size);
        } else {
            head.add(cursor.size());
        }
        head.add(syntax.quote);
        addThresholds(cursor.thresholds());
    }

    private void addThresholds(int[] thresholds) {
        for (int edge = 0; edge < thresholds.length; edge++) {
            head.add(syntax.leads[edge]);
            head.add(thresholds[edge]);
        }
    }

    private void rewrite(int first, IntFunction<int[]> tables) {
        parameters.cut(starts[first]);
        for (int place = first; place < syntax.components.length; place++) {
            parameters.add(syntax.gaps[place]);
            parameters.add(tables.apply(syntax.components[place]), syntax.between);
            starts[place + 1] = parameters.length();
        }
        parameters.add(syntax.gaps[syntax.components.length]);
    }
}

package org.equidyn.report.text;

import java.util.ArrayList;
import java.util.List;

/** Columns of plain text, each as wide as its widest cell. */
public final class TextTable {
    private final String alignment;
    private final int[] widths;
    private final List<List<String>> rows = new ArrayList<>();

    /** A table with a column for each letter: {@code l} aligns it to the left, {@code r} to the right. */
    public TextTable(String alignment) {
        this.alignment = alignment;
        this.widths = new int[alignment.length()];
    }

    /** Adds a row, which may leave out its last cells. */
    public TextTable row(String... cells) {
        return row(List.of(cells));
    }

    public TextTable row(List<String> cells) {
        List<String> row = cells.stream().map(Words::printable).toList();
        for (int column = 0; column < row.size(); column++) {
            widths[column] = Math.max(widths[column], width(row.get(column)));
        }
        rows.add(row);
        return this;
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }

    /** The lines, each with its line end. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - width(cell));
                line.append(alignment.charAt(column) == 'r' ? padding + cell : cell + padding)
                        .append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}

package org.equidyn.enumerate.observations;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.names.Names;

/** A table's cells as rows of one length, none of them empty; or a part of those, perhaps turned. A view, which copies no cell. */
final class CellGrid {
    private final IntFunction<List<TableCell>> rows;
    private final int height;
    private final int width;

    private CellGrid(int height, int width, IntFunction<List<TableCell>> rows) {
        this.rows = rows;
        this.height = height;
        this.width = width;
    }

    /** The grid of some rows, by their lines. */
    static CellGrid of(SortedMap<Integer, List<String>> lines) {
        int width = lines.values().stream().mapToInt(List::size).max().orElse(0);
        if ((long) width * lines.size() > ObservationTable.MAX_CELLS) {
            throw new LimitExceededException(
                    "a table of observations has at most " + ObservationTable.MAX_CELLS + " cells");
        }
        Map<String, String> trimmed = new HashMap<>();
        List<List<TableCell>> rows = new ArrayList<>();
        lines.forEach((line, cells) -> {
            String[] texts = new String[width];
            Arrays.setAll(texts, at -> at < cells.size() ? trimmed.computeIfAbsent(cells.get(at), Names::trim) : "");
            List<TableCell> row = view(width, at -> new TableCell(texts[at], line, at));
            if (hasText(row)) {
                rows.add(row);
            }
        });
        return of(rows, width);
    }

    static CellGrid of(List<List<TableCell>> rows, int width) {
        return new CellGrid(rows.size(), width, rows::get);
    }

    /** A list whose elements are made when they are asked for. */
    static <T> List<T> view(int size, IntFunction<T> elements) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return elements.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    static boolean hasText(List<TableCell> cells) {
        return cells.stream().anyMatch(cell -> !cell.isBlank());
    }

    /** Whether no cell is blank or repeats, as with the names that R and pandas give to rows. */
    static boolean areDistinct(List<TableCell> cells) {
        Set<String> seen = new HashSet<>();
        return cells.stream().allMatch(cell -> !cell.isBlank() && seen.add(cell.folded()));
    }

    /** Whether two rows have the same texts, as a header and its repeat in joined files do. */
    static boolean areAlike(List<TableCell> one, List<TableCell> other) {
        return IntStream.range(0, one.size())
                .allMatch(at -> one.get(at).text().equals(other.get(at).text()));
    }

    /** Whether the cells count 0, 1, 2 and so on, or from 1. */
    static boolean count(List<TableCell> cells) {
        int first = !cells.isEmpty() && cells.get(0).text().equals("0") ? 0 : 1;
        return IntStream.range(0, cells.size())
                .allMatch(at -> cells.get(at).text().equals(Integer.toString(first + at)));
    }

    int height() {
        return height;
    }

    int width() {
        return width;
    }

    List<TableCell> row(int row) {
        return rows.apply(row);
    }

    List<List<TableCell>> rows() {
        return view(height, rows);
    }

    List<TableCell> column(int column) {
        return view(height, row -> row(row).get(column));
    }

    /** Rows and columns swapped. */
    CellGrid turned() {
        return new CellGrid(/* height= */ width, /* width= */ height, this::column);
    }

    /** The rows from one on that pass a test. */
    CellGrid rows(int from, Predicate<List<TableCell>> test) {
        return of(rows().stream().skip(from).filter(test).toList(), width);
    }
}

package org.equidyn.enumerate.observations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.names.Names;

/** Finds the series in a table whose times are its observations' names, or parts of them: 0h and 8h, or WT_t0 and WT_t1. */
final class TimesInNames {
    private static final Pattern BARE = Pattern.compile("X?\\d++(?:[.,]\\d++)?");

    /** T1 and D1 may be a tumour and a donor. */
    private static final Pattern DOUBTFUL = Pattern.compile("(?i)[td][ _.]?0*[1-9]\\d*");

    /** In WT.1.8h, the 1 may be a replicate or a part of the time. */
    private static final Pattern DOTTED = Pattern.compile("[.]\\d++[.]\\d");

    /** A last number that may be a time, though it is not written as one: ZT0, 15', 3 months, WT8h, or a date's. */
    private static final Pattern LIKE_A_TIME =
            Pattern.compile("(?:(?<![\\d.,])0|\\d(?:'|h|min|h\\d\\d|[ _]?(?:month|year)s?|-\\d\\d-\\d\\d))$");

    private static final String ADVICE = "; title them 'time' if they are those of a series, or 'name' if not";

    private TimesInNames() {}

    /** A name without its time. */
    static String rest(String name) {
        return Times.inName(name)
                .map(time -> (name.substring(0, time.start()) + " " + name.substring(time.end()))
                        .replaceAll("^[\\s_.,:-]++|[\\s_.,:]++$|(?<!/)-\\s++$", ""))
                .orElse(name);
    }

    /** The observations, of which those that differ in their names' times alone are series, unless the names are {@code plain}. */
    static List<Observation> split(List<Observation> all, boolean plain, Remarks remarks) {
        if (all.size() > 1
                && all.stream().allMatch(one -> BARE.matcher(one.name()).matches())) {
            return plain ? all : numbered(all, remarks);
        }
        Map<String, List<Observation>> timed = all.stream()
                .filter(one -> Times.inName(one.name()).isPresent())
                .collect(Collectors.groupingBy(
                        one -> Names.fold(rest(one.name())), LinkedHashMap::new, Collectors.toList()));
        timed.values()
                .removeIf(series -> series.stream()
                                .map(one -> timeOf(one).folded())
                                .distinct()
                                .count()
                        < 2);
        for (List<Observation> series : timed.values()) {
            TableCell first = series.get(0).first();
            if (plain) {
                remarks.warn(
                        first.says(
                                "and names like it look like times, but each is a stable state; the times of a series go under the title 'time'"));
                return all;
            } else if (series.stream()
                            .allMatch(
                                    one -> DOUBTFUL.matcher(timeOf(one).text()).matches())
                    || DOTTED.matcher(first.text()).find()) {
                throw first.error("and names like it may be times" + ADVICE);
            }
            remarks.read("the times are those in the names");
        }
        List<Observation> split = all.stream()
                .map(one -> Times.inName(one.name()).isPresent() && timed.containsKey(Names.fold(rest(one.name())))
                        ? one.at(rest(one.name()), timeOf(one))
                        : one)
                .toList();
        if (!plain) {
            warnOfOthers(all, split, remarks);
        }
        return split;
    }

    /** Names that start alike and go on with a number may be a series that was not recognized. Those that count from 0 are not. */
    private static void warnOfOthers(List<Observation> all, List<Observation> split, Remarks remarks) {
        Map<String, List<Integer>> alike = IntStream.range(0, all.size())
                .boxed()
                .filter(at -> all.get(at).name().chars().anyMatch(Character::isDigit))
                .collect(Collectors.groupingBy(
                        at -> all.get(at).name().replaceFirst("^X(?=\\d)", "").replaceFirst("(?s)\\d.*", ""),
                        LinkedHashMap::new,
                        Collectors.toList()));
        alike.forEach((start, places) -> {
            List<TableCell> ends = places.stream()
                    .map(all::get)
                    .map(one -> one.first().with(one.name().substring(start.length())))
                    .toList();
            boolean beside = places.stream().anyMatch(at -> split.get(at).time() != null);
            places.stream()
                    .map(split::get)
                    .filter(one -> one.time() == null
                            && one.held() == null
                            && (beside || LIKE_A_TIME.matcher(one.name()).find()))
                    .findFirst()
                    .filter(one -> places.size() > 1 && !CellGrid.count(ends))
                    .ifPresent(one -> remarks.warn(one.first()
                            .says("and names like it are read as stable states, though they may be times" + ADVICE)));
        });
    }

    private static TableCell timeOf(Observation one) {
        return one.first()
                .with(Times.inName(one.name()).orElseThrow().group().replaceAll("(?<=\\p{L})[.]|[.](?=\\p{L})", " "));
    }

    /** Bare numbers down the side are mostly those of rows. Across the top they are as often times, as in BoolNet's series. */
    private static List<Observation> numbered(List<Observation> all, Remarks remarks) {
        List<TableCell> cells = all.stream()
                .map(one -> one.first().with(one.name().replace("X", "")))
                .toList();
        TableCell first = all.get(0).first();
        boolean across = first.line() == all.get(1).first().line();
        boolean fromZero = cells.get(0).text().matches("0([.,]0*)?") && !CellGrid.count(cells);
        if (across && fromZero) {
            remarks.read("the titles are times");
            return IntStream.range(0, all.size())
                    .mapToObj(at -> all.get(at).at("", cells.get(at)))
                    .toList();
        } else if (across) {
            throw first.error("and the numbers beside it may be times" + ADVICE);
        } else if (fromZero) {
            remarks.warn(first.says(
                    "and the numbers below it are read as names of stable states, though they may be times" + ADVICE));
        }
        return all;
    }
}

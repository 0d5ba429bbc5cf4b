package org.equidyn.enumerate.observations;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the observations of a series in the order of their times. */
final class Times {
    /** A number's marks may part thousands or decimals, and a clock may show hours or minutes first. */
    private static final String NUMBER =
            "[-−+]?(?:\\d{1,3}(?:[ ,.']\\d{3}(?!\\d))++(?:[.,]\\d++)?|\\d++(?:[.,]\\d++)?|[.,]\\d++)"
                    + "(?:e[-+]?\\d{1,3})?";

    private static final Pattern MEASURE = Pattern.compile("(\\p{L}*+)[\\s_=]*+(" + NUMBER + ")[\\s_]*+(\\p{L}*+)[.]?");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d))?");
    private static final Pattern DATE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[t ](\\d\\d:\\d\\d(?::\\d\\d)?))?");
    private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}([,.])\\d{3}");
    private static final int LONGEST = 60;

    /** The unit of all times that can be compared. */
    private static final String SECONDS = "s";

    private static final Map<String, Integer> UNITS = Map.of(
                    "s sec secs second seconds", 1,
                    "m min mins minute minutes", 60,
                    "h hr hrs hour hours hpi hpf", 3600,
                    "d day days dpi dpf", 86_400,
                    "w wk wks week weeks", 604_800)
            .entrySet()
            .stream()
            .flatMap(unit -> Stream.of(unit.getKey().split(" ", -1)).map(word -> Map.entry(word, unit.getValue())))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    /** What may stand before a number, and is no unit. */
    private static final Set<String> PREFIXES = Set.of("x", "t", "tp", "time", "timepoint");

    /** A time in a name, as in WT_8h, day 3 or t0. R puts an X before a title that starts with a digit. 2D and 1M are none. */
    private static final Pattern IN_NAME = Pattern.compile(
            "(?<![\\p{L}\\d])(?:(?:x|(?<![^ _])[-−]?[.]?)?\\d++(?:[.,]\\d++)?[ _.]?(?-i:(?![DMSW](?!\\p{L})))(?:"
                    + String.join("|", UNITS.keySet())
                    + ")|(?:t|tp|time|timepoint|d|day|week|hour)[ _=.]?\\d++(?:[.,]\\d++)?(?:h|min|s|d)?|\\d++(?::\\d\\d){1,2})"
                    + "(?![\\p{L}\\d])",
            Pattern.CASE_INSENSITIVE);

    /** The start of a series often has no unit. */
    private static final Pattern ZERO = Pattern.compile("(?:^X?|(?<=[\\p{L}\\d][ _]))0$");

    /** A time as it is most likely meant, and as it could be meant too. */
    private record Moment(Observation observation, TableCell cell, String unit, BigDecimal usual, BigDecimal other) {}

    private Times() {}

    /** The one time that a name has in it. */
    static Optional<MatchResult> inName(String name) {
        List<MatchResult> found = name.length() > LONGEST
                ? List.of()
                : (IN_NAME.matcher(name).find() ? IN_NAME : ZERO)
                        .matcher(name)
                        .results()
                        .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    static boolean isTime(TableCell cell) {
        return cell.text().length() <= LONGEST
                && Stream.of(MEASURE, CLOCK, DATE)
                        .anyMatch(form -> form.matcher(cell.folded()).matches());
    }

    /** The observations of one series, by time. Where its times can be read in two orders, that of its rows must be the usual one. */
    static List<Observation> inOrder(List<Observation> series, Remarks remarks) {
        List<TableCell> cells =
                series.stream().map(one -> Objects.requireNonNull(one.time())).toList();
        String decimals = cells.stream()
                .map(cell -> MEASURE.matcher(isTime(cell) ? cell.folded() : ""))
                .filter(Matcher::matches)
                .map(measure -> measure.group(2))
                .filter(number -> !THOUSANDS.matcher(number).matches())
                .map(Times::decimalMark)
                .collect(Collectors.joining());
        List<Moment> moments = IntStream.range(0, series.size())
                .mapToObj(at -> moment(series.get(at), cells.get(at), decimals))
                .toList();
        Set<String> units = new HashSet<>();
        for (Moment moment : moments) {
            if (moment.usual().signum() != 0 && units.add(moment.unit()) && units.size() > 1) {
                throw moment.cell().error("has another unit than the other times of its series");
            }
        }
        List<Moment> usual =
                moments.stream().sorted(Comparator.comparing(Moment::usual)).toList();
        if (!usual.equals(
                moments.stream().sorted(Comparator.comparing(Moment::other)).toList())) {
            TableCell cell = moments.stream()
                    .filter(one -> one.usual().compareTo(one.other()) != 0)
                    .findFirst()
                    .orElseThrow()
                    .cell();
            String doubt =
                    cell.text().contains(":") ? "hours and minutes, or minutes and seconds" : "thousands, or decimals";
            if (!usual.equals(moments)) {
                throw cell.error("is ambiguous, and the order of its series depends on it: it may have " + doubt
                        + "; write it as in 1200, 1.2000 or 1:20:00");
            }
            remarks.warn(cell.says("may have " + doubt + "; it is read so that its series keeps the table's order"));
        }
        for (int at = 1; at < usual.size(); at++) {
            if (usual.get(at).usual().compareTo(usual.get(at - 1).usual()) == 0) {
                throw usual.get(at).cell().error("is twice a time of one series; names tell series apart");
            }
        }
        return usual.stream().map(Moment::observation).toList();
    }

    /** A cell's time, given the marks that the other times of its series have before their decimals. */
    private static Moment moment(Observation observation, TableCell cell, String decimals) {
        if (!isTime(cell)) {
            throw cell.error("is no time: that is a number, which may have a unit, or is like 0:30 or 2024-01-31");
        }
        Matcher clock = CLOCK.matcher(cell.folded());
        if (clock.matches()) {
            long two = 60 * Long.parseLong(clock.group(1)) + Long.parseLong(clock.group(2));
            long seconds = 60 * two + (clock.group(3) == null ? 0 : Long.parseLong(clock.group(3)));
            return new Moment(
                    observation,
                    cell,
                    SECONDS,
                    BigDecimal.valueOf(seconds),
                    BigDecimal.valueOf(clock.group(3) == null ? two : seconds));
        }
        Matcher measure = MEASURE.matcher(cell.folded());
        if (!measure.matches()) {
            BigDecimal seconds = secondsOfDate(cell);
            return new Moment(observation, cell, "-", seconds, seconds);
        }
        String word = (PREFIXES.contains(measure.group(1)) ? "" : measure.group(1)) + measure.group(3);
        BigDecimal factor = BigDecimal.valueOf(UNITS.getOrDefault(word, 1));
        String unit = UNITS.containsKey(word) ? SECONDS : word.replaceFirst("s$", "");
        String number = measure.group(2).replace('−', '-');
        Matcher thousands = THOUSANDS.matcher(number);
        String usual = decimalMark(number);
        String other = usual;
        if (thousands.matches()) {
            String mark = thousands.group(1);
            usual = decimals.isEmpty() ? "." : decimals.contains(mark) ? mark : "";
            other = decimals.isEmpty() ? "," : usual;
        }
        return new Moment(
                observation,
                cell,
                unit,
                value(number, usual, cell).multiply(factor),
                value(number, other, cell).multiply(factor));
    }

    private static BigDecimal secondsOfDate(TableCell cell) {
        try {
            String text = cell.text().toUpperCase(Locale.ROOT).replace(' ', 'T');
            return BigDecimal.valueOf(LocalDateTime.parse(text.contains("T") ? text : text + "T00:00")
                    .toEpochSecond(ZoneOffset.UTC));
        } catch (DateTimeParseException e) {
            throw cell.error("is no date");
        }
    }

    /** The last point or comma, unless it repeats and so parts thousands; or nothing. */
    private static String decimalMark(String number) {
        int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        return last < 0 || number.indexOf(number.charAt(last)) < last ? "" : number.substring(last, last + 1);
    }

    private static BigDecimal value(String number, String decimalMark, TableCell cell) {
        if (decimalMark.isEmpty() && number.matches(".*[.,](?!\\d{3}(?!\\d)).*")) {
            throw cell.error("is no number");
        }
        return new BigDecimal(
                number.replaceAll("[ ',.&&[^ " + decimalMark + "]]| ", "").replace(',', '.'));
    }
}

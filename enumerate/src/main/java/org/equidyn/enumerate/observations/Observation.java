package org.equidyn.enumerate.observations;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.equidyn.core.Component;
import org.equidyn.core.LevelSet;
import org.equidyn.core.names.Names;
import org.jspecify.annotations.Nullable;

/**
 * One measured state.
 *
 * @param name empty if it has none
 * @param hold its perturbation, as a property writes it
 * @param time its cell with a time, if it has one
 * @param condition what the state meets
 * @param first its first cell
 */
record Observation(String name, String hold, @Nullable TableCell time, String condition, TableCell first) {
    private static final Set<String> UNPERTURBED = Set.of("-", "none", "wt", "wildtype", "wild type", "wild-type");
    private static final Pattern TIME =
            Pattern.compile("(\\p{L}*)\\s*(-?\\d*[.,]?\\d+(?:e[-+]?\\d{1,3})?)\\s*(\\p{L}*)");

    /** Its name, with what a typist would not tell apart made alike. */
    static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** The perturbation in a cell such as {@code cro=0; N=1}. */
    static String hold(TableCell cell, Titles known) {
        if (cell.isUnknown() || UNPERTURBED.contains(cell.folded())) {
            return "";
        }
        Map<String, Integer> held = new TreeMap<>();
        for (String part : cell.text().split("[,;&]|(?<=\\d)\\s+(?=[^\\s,;&=]+\\s*=)", -1)) {
            int sign = part.lastIndexOf('=');
            if (sign < 0) {
                throw cell.error("is no perturbation such as A=0, B=1");
            }
            String name = part.substring(0, sign).strip();
            Component component = known.component(name)
                    .orElseThrow(() -> cell.error(
                            "holds " + Names.shorten(name) + ", which is no component" + known.suggestion(name)));
            LevelSet levels = new TableCell(part.substring(sign + 1), cell.line(), cell.column()).levels(component);
            if (levels.size() != 1 || held.put(component.name(), levels.min()) != null) {
                throw cell.error("must hold " + Names.shorten(name) + " at just one level");
            }
        }
        return held.entrySet().stream()
                .map(entry -> Names.quote(entry.getKey()) + "=" + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    /** The observations of one series, by time. */
    static List<Observation> inOrder(List<Observation> series) {
        SortedMap<BigDecimal, Observation> byTime = new TreeMap<>();
        Set<String> units = new HashSet<>();
        for (Observation observation : series) {
            TableCell cell = Objects.requireNonNull(observation.time());
            Matcher time = TIME.matcher(cell.folded());
            if (!time.matches()) {
                throw cell.error("is no time: that is a number, which may have a unit");
            }
            BigDecimal number = new BigDecimal(time.group(2).replace(',', '.'));
            if (number.signum() != 0 && units.add(time.group(1) + time.group(3)) && units.size() > 1) {
                throw cell.error("has another unit than the other times of its series");
            }
            if (!observation.hold().equals(series.get(0).hold())) {
                throw cell.error("is a time of a series whose rows have different perturbations");
            }
            if (byTime.put(number, observation) != null) {
                throw cell.error("is twice a time of one series; a column 'name' tells series apart");
            }
        }
        return List.copyOf(byTime.values());
    }
}

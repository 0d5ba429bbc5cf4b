package org.equidyn.formats.io;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.names.Names;

/** The names under which a file has components whose own names its readers would refuse, merge or misread. */
public final class Identifiers {
    /** What SBML, GINsim, bioLQM and BoolNet all take. */
    public static final Predicate<String> PLAIN =
            Pattern.compile("[A-Za-z_][A-Za-z0-9_]*").asMatchPredicate();

    private final Set<String> taken;
    private final Map<String, String> ofComponents;
    /** For each id that was wanted twice, the number to try next, so that many alike take linear time. */
    private final Map<String, Integer> next = new HashMap<>();

    private final Map<String, String> made = new LinkedHashMap<>();

    /**
     * Gives each component the id that it had, else its name if that is valid, else a valid one close to its name.
     *
     * @param earlier the ids that some components have already, by name
     * @param taken ids that are in use
     */
    public Identifiers(RegulatoryGraph graph, Predicate<String> valid, Map<String, String> earlier, Set<String> taken) {
        this.taken = new HashSet<>(taken);
        ofComponents = new HashMap<>(earlier);
        List<String> names = Names.of(graph);
        for (String name : names) {
            if (!ofComponents.containsKey(name) && valid.test(name) && this.taken.add(name)) {
                ofComponents.put(name, name);
            }
        }
        for (String name : names) {
            if (!ofComponents.containsKey(name)) {
                String plain = name.replaceAll("[^A-Za-z0-9_]", "_");
                String id = fresh(valid.test(plain) ? plain : "_" + plain);
                made.put(name, id);
                ofComponents.put(name, id);
            }
        }
    }

    /** A component's id. */
    public String of(String component) {
        return ofComponents.getOrDefault(component, component);
    }

    /** This id, or if it is taken, this id with a number; the result is taken from now on. */
    public String fresh(String wanted) {
        String id = wanted;
        for (int number = next.getOrDefault(wanted, 2); !taken.add(id); number++) {
            id = wanted + "_" + number;
            next.put(wanted, number + 1);
        }
        return id;
    }

    /** The ids that were made up, by name, in the order of the components. */
    public Map<String, String> made() {
        return Collections.unmodifiableMap(made);
    }

    /** Says which ids were made up, if any. */
    public void warn(String format, Consumer<String> warnings) {
        if (!made.isEmpty()) {
            warnings.accept("other tools cannot read some names in " + format + ", so they will see "
                    + Refusals.some(made.entrySet().stream()
                            .map(entry -> entry.getKey() + " as " + entry.getValue())
                            .toList())
                    + "; equidyn reads the real names back");
        }
    }
}

package org.equidyn.enumerate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.enumerate.internal.table.ComponentSpace;
import org.equidyn.enumerate.internal.table.TableSpace;

/** The components of a space that have an open parameter. The others are the same in every parametrization. */
final class OpenComponents {
    /** The longest table that a row of classes can have. */
    private static final int MAX_REMEMBERED = 1 << 16;

    private final Network network;
    private final List<ComponentSpace> open;
    /** Each component's place among the open ones, or -1. */
    private final int[] places;

    private final boolean fixedAreAdmissible;

    /** Every row of a listing asks for the same ones. */
    private final Map<Integer, int[]> fixedTables = new ConcurrentHashMap<>();

    OpenComponents(Network network, boolean normalizedOnly) {
        this.network = network;
        List<ComponentSpace> all = ComponentSpace.of(network, normalizedOnly);
        open = all.stream().filter(component -> !component.isFixed()).toList();
        fixedAreAdmissible = ComponentSpace.fixedAreAdmissible(all);
        places = new int[all.size()];
        Arrays.fill(places, -1);
        for (int place = 0; place < open.size(); place++) {
            places[open.get(place).index()] = place;
        }
    }

    Network network() {
        return network;
    }

    int size() {
        return open.size();
    }

    /** The index of the component at a place. */
    int component(int place) {
        return open.get(place).index();
    }

    /** A component's place, or -1 if it is fixed. */
    int place(int component) {
        return places[component];
    }

    /** If not, the space is empty. */
    boolean fixedAreAdmissible() {
        return fixedAreAdmissible;
    }

    /** A fixed component's table. */
    int[] fixedTable(int component) {
        int[] known = fixedTables.get(component);
        if (known != null) {
            return known.clone();
        }
        int[] table = network.allowed(component).toList().stream()
                .mapToInt(LevelSet::min)
                .toArray();
        if (table.length <= MAX_REMEMBERED) {
            fixedTables.put(component, table.clone());
        }
        return table;
    }

    List<TableSpace> tables() {
        return open.stream().map(ComponentSpace::tables).toList();
    }

    List<ComponentSpace> all() {
        return open;
    }
}

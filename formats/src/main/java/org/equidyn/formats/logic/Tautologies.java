package org.equidyn.formats.logic;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.diagram.DiagramStore;

/** Decides whether a formula over Boolean components always holds, by its decision diagram. */
public final class Tautologies {
    private Tautologies() {}

    /** Whether no state makes it false. */
    public static boolean holdsAlways(Formula<LevelTest> formula) {
        Map<String, Integer> variables = new HashMap<>();
        Map<Integer, Integer> arities = new LinkedHashMap<>();
        formula.atoms()
                .forEach(atom -> arities.put(variables.computeIfAbsent(atom.component(), name -> variables.size()), 2));
        DiagramStore store = DiagramStore.over(arities);
        int diagram = formula.fold(
                value -> value ? DiagramStore.TRUE : DiagramStore.FALSE,
                test -> store.literal(variables.getOrDefault(test.component(), 0), test.levels()::contains),
                store::not,
                store::and,
                store::or);
        return diagram == DiagramStore.TRUE;
    }
}

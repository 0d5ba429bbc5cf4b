package org.equidyn.formats.logic;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.diagram.DiagramStore;

/** Decides whether a formula over Boolean components always holds, by its decision diagram. */
public final class Tautologies implements Formula.Algebra<LevelTest, Integer> {
    private final Map<String, Integer> variables = new HashMap<>();
    private final DiagramStore store;

    private Tautologies(Formula<LevelTest> formula) {
        Map<Integer, Integer> arities = new LinkedHashMap<>();
        formula.atoms()
                .forEach(atom -> arities.put(variables.computeIfAbsent(atom.component(), name -> variables.size()), 2));
        store = DiagramStore.over(arities);
    }

    /** Whether no state makes it false. */
    public static boolean holdsAlways(Formula<LevelTest> formula) {
        return formula.fold(new Tautologies(formula)) == DiagramStore.TRUE;
    }

    @Override
    public Integer constant(boolean value) {
        return value ? DiagramStore.TRUE : DiagramStore.FALSE;
    }

    @Override
    public Integer atom(LevelTest test) {
        return store.literal(variables.getOrDefault(test.component(), 0), test.levels()::contains);
    }

    @Override
    public Integer not(Integer operand) {
        return store.not(operand);
    }

    @Override
    public Integer and(Integer left, Integer right) {
        return store.and(left, right);
    }

    @Override
    public Integer or(Integer left, Integer right) {
        return store.or(left, right);
    }
}

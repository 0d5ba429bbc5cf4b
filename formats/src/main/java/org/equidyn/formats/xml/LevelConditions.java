package org.equidyn.formats.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Rule;

/** A component's rule as GINML and SBML state it: conditions for each level, in no order. */
public final class LevelConditions {
    private final Map<Integer, Formula.Builder<LevelTest>> byLevel = new TreeMap<>();

    /** Adds a condition under which the target is a level. Those of one level are joined by or. */
    public void add(int level, Formula<LevelTest> condition) {
        Formula.Builder<LevelTest> earlier = byLevel.get(level);
        if (earlier == null) {
            byLevel.put(level, new Formula.Builder<LevelTest>().append(condition));
        } else {
            earlier.append(condition).or();
        }
    }

    /** One rule a level, ascending. */
    public List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        byLevel.forEach((level, condition) -> rules.add(new Rule(LevelSet.of(level), condition.build())));
        return rules;
    }

    /** The condition that the terms of two different levels hold at once. */
    public Formula<LevelTest> conflict() {
        return atLeastTwo(rules());
    }

    // Halving keeps the formula at n log n copies of the terms, where all pairs would need n squared.
    private static Formula<LevelTest> atLeastTwo(List<Rule> rules) {
        if (rules.size() < 2) {
            return Formula.constant(false);
        }
        List<Rule> lower = rules.subList(0, rules.size() / 2);
        List<Rule> upper = rules.subList(rules.size() / 2, rules.size());
        return any(lower).and(any(upper)).or(atLeastTwo(lower)).or(atLeastTwo(upper));
    }

    private static Formula<LevelTest> any(List<Rule> rules) {
        Formula.Builder<LevelTest> any = new Formula.Builder<LevelTest>().constant(false);
        rules.forEach(rule -> any.append(rule.condition()).or());
        return any.build();
    }
}

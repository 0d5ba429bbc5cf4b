package org.equidyn.enumerate.internal.count;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.equidyn.core.Comparison;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.space.table.ComponentSpace;

/** Finds why a component has no admissible table: drops each constraint in turn, for good if it stays empty. */
final class MinimalConflict {
    private static final int MAX_CONTEXTS = 1 << 12;
    private static final int MAX_ATOMS_SHOWN = 8;

    private final ComponentSpace component;
    private final List<Regulation> edges;
    private final List<Formula<Comparison>> requirements;
    private boolean rules;
    private boolean normalizedOnly;

    private MinimalConflict(ComponentSpace component) {
        this.component = component;
        edges = new ArrayList<>(component.contexts().regulations());
        if (component.isFixed()) {
            edges.replaceAll(edge -> edge.withLabel(Label.ANY));
        }
        requirements = new ArrayList<>();
        component.network().requirements(component.index()).forEach(whole -> requirements.addAll(whole.conjuncts()));
        rules = !component.allowed().isFree();
        normalizedOnly = LabelledAxes.of(component).normalizedOnly();
    }

    /** Constraints of an empty component that together leave no table; none can go, as far as the test can prove. */
    static List<String> of(ComponentSpace component, Predicate<ComponentSpace> provenEmpty) {
        MinimalConflict conflict = new MinimalConflict(component);
        conflict.shrink(provenEmpty);
        return conflict.words();
    }

    private void shrink(Predicate<ComponentSpace> provenEmpty) {
        if (rules) {
            rules = false;
            rules = !provenEmpty.test(remaining());
        }
        if (rules && !component.contexts().atMost(MAX_CONTEXTS)) {
            return;
        }
        if (normalizedOnly) {
            normalizedOnly = false;
            normalizedOnly = !provenEmpty.test(remaining());
        }
        // Long runs first, since a few of many requirements are usually enough.
        for (int run = Integer.highestOneBit(requirements.size()); run > 0; run /= 2) {
            for (int end = requirements.size(); end > 0; end -= run) {
                int start = Math.max(0, end - run);
                List<Formula<Comparison>> dropped = List.copyOf(requirements.subList(start, end));
                requirements.subList(start, end).clear();
                if (!provenEmpty.test(remaining())) {
                    requirements.addAll(start, dropped);
                }
            }
        }
        for (int place = edges.size() - 1; place >= 0; place--) {
            Regulation edge = edges.set(place, edges.get(place).withLabel(Label.ANY));
            if (!edge.label().equals(Label.ANY) && !provenEmpty.test(remaining())) {
                edges.set(place, edge);
            }
        }
    }

    private ComponentSpace remaining() {
        Network.Builder network =
                Network.builder(new RegulatoryGraph(component.network().graph().components(), edges));
        if (rules) {
            network.table(component.name(), component.allowed().toList());
        }
        requirements.forEach(requirement -> network.require(component.name(), requirement));
        return new ComponentSpace(network.build(), component.index(), normalizedOnly);
    }

    private List<String> words() {
        List<String> words = new ArrayList<>();
        for (Regulation edge : edges) {
            if (!edge.label().equals(Label.ANY)) {
                words.add("the label " + edge.label() + " of " + edge);
            }
        }
        if (rules) {
            words.add("the rules of " + component.name());
        }
        for (Formula<Comparison> requirement : requirements) {
            int atoms = requirement.atoms().size();
            words.add(
                    atoms > MAX_ATOMS_SHOWN
                            ? "a requirement of " + atoms + " comparisons"
                            : "the requirement " + word(requirement, component.name()));
        }
        if (normalizedOnly) {
            words.add("keeping only normalized tables");
        }
        return words;
    }

    private static String word(Formula<Comparison> requirement, String name) {
        return requirement.fold(
                String::valueOf,
                atom -> word(atom.left(), name) + " " + atom.operator().symbol() + " " + word(atom.right(), name),
                operand -> "!(" + operand + ")",
                (left, right) -> "(" + left + " & " + right + ")",
                (left, right) -> "(" + left + " | " + right + ")");
    }

    private static String word(Comparison.Term term, String name) {
        if (term instanceof Comparison.Parameter parameter) {
            return parameter.regulators().entrySet().stream()
                    .map(level -> level.getKey() + "=" + level.getValue())
                    .collect(Collectors.joining(", ", name + "[", "]"));
        }
        return String.valueOf(((Comparison.Level) term).value());
    }
}

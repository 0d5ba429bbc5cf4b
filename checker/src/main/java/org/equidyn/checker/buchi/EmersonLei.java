package org.equidyn.checker.buchi;

import static org.equidyn.checker.query.CtlTerm.Operator.AND;
import static org.equidyn.checker.query.CtlTerm.Operator.EG;
import static org.equidyn.checker.query.CtlTerm.Operator.EU;
import static org.equidyn.checker.query.CtlTerm.Operator.EX;
import static org.equidyn.checker.query.CtlTerm.Operator.NOT;
import static org.equidyn.checker.query.CtlTerm.Operator.OR;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.equidyn.checker.query.BuchiAutomaton;
import org.equidyn.checker.query.BuchiAutomaton.Edge;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;

/**
 * Finds, for each node of an automaton, the states from which it accepts some path. The automaton's strongly connected
 * components are taken from the last to the first. In each, the <i>fair</i> states, whose run can stay in it, are Emerson
 * and Lei's fixed point:
 *
 * <pre>
 *   the greatest Z in which, for each promise, a run within Z comes to an edge into Z that keeps it
 * </pre>
 *
 * The <i>accepted</i> states are those whose run comes to a fair state, or to an accepted one of a later component.
 *
 * @param <S> a set of states
 */
public final class EmersonLei<S> {
    private final BuchiAutomaton automaton;
    private final StateSets<S> sets;
    private final Map<List<CtlTerm>, S> labels = new HashMap<>();
    private final S none;

    /** The states that repeat because their transitions all lead out of those that exist. */
    private final S stuck;

    private final List<S> fair;
    private final List<S> accepted;

    /** By node: what the search at hand has found. */
    private final List<S> found;

    /** Runs the search. */
    public EmersonLei(BuchiAutomaton automaton, StateSets<S> sets) {
        this.automaton = automaton;
        this.sets = sets;
        none = sets.where(CtlTerm.of(Formula.constant(false)));
        Formula<LevelTest> within = automaton.within();
        stuck = within == null ? none : sets.where(CtlTerm.apply(CtlTerm.of(within), EX, NOT));
        automaton.edges().forEach(edge -> labels.computeIfAbsent(edge.label(), sets::where));
        fair = new ArrayList<>(Collections.nCopies(automaton.size(), none));
        accepted = new ArrayList<>(fair);
        found = new ArrayList<>(fair);
        automaton.components().forEach(this::solve);
    }

    /** The most sets that a search holds at once. */
    public static int sets(BuchiAutomaton automaton) {
        return 3 * automaton.size()
                + 16
                + (int) automaton.edges().stream().map(Edge::label).distinct().count();
    }

    /** The states from which a run that starts in a node accepts some path. */
    public S accepted(int node) {
        return accepted.get(node);
    }

    /** Those of them from which such a run stays in the node's component. */
    public S fair(int node) {
        return fair.get(node);
    }

    /** The states in which an edge can be taken. */
    public S label(Edge edge) {
        return Objects.requireNonNull(labels.get(edge.label()));
    }

    /** The states that repeat although they are not stable. */
    public S stuck() {
        return stuck;
    }

    /** The states in which an edge can be taken towards a set. */
    private S before(Edge edge, S set) {
        S before = sets.apply(OR, sets.apply(EX, set, set), sets.apply(AND, stuck, set));
        return sets.apply(AND, label(edge), before);
    }

    private void solve(BitSet nodes) {
        List<Edge> own = automaton.edges().stream()
                .filter(edge -> nodes.get(edge.from()))
                .toList();
        List<Edge> inner = own.stream().filter(edge -> nodes.get(edge.to())).toList();
        Set<List<Edge>> keeping = new LinkedHashSet<>();
        for (int promise = 0; promise < automaton.promises(); promise++) {
            int kept = promise;
            keeping.add(inner.stream().filter(edge -> !edge.putOff().get(kept)).toList());
        }
        if (!keeping.contains(List.<Edge>of())) {
            findFair(nodes, inner, keeping);
        }
        nodes.stream().forEach(node -> found.set(node, fair.get(node)));
        own.stream().filter(edge -> !nodes.get(edge.to())).forEach(edge -> add(edge, accepted));
        close(nodes, inner);
        nodes.stream().forEach(node -> accepted.set(node, found.get(node)));
    }

    private void findFair(BitSet nodes, List<Edge> inner, Set<List<Edge>> keeping) {
        for (Edge edge : inner) {
            fair.set(edge.from(), sets.apply(OR, fair.get(edge.from()), label(edge)));
            tidy();
        }
        for (boolean shrunk = true; shrunk; ) {
            shrunk = false;
            for (List<Edge> edges : keeping) {
                nodes.stream().forEach(node -> found.set(node, none));
                edges.forEach(edge -> add(edge, fair));
                if (edges.size() < inner.size()) {
                    close(nodes, inner);
                }
                for (int node : nodes.stream().toArray()) {
                    shrunk |= !sets.isWithin(fair.get(node), found.get(node));
                    fair.set(node, sets.apply(AND, fair.get(node), found.get(node)));
                    tidy();
                }
            }
            // A lone node that keeps every promise asks only for an endless path, which the engine finds faster.
            if (shrunk && nodes.cardinality() == 1 && keeping.equals(Set.of(inner))) {
                S left = fair.get(nodes.nextSetBit(0));
                S endless = sets.apply(EG, left, left);
                S gettingStuck = sets.apply(EU, left, sets.apply(AND, left, stuck));
                fair.set(nodes.nextSetBit(0), sets.apply(OR, endless, gettingStuck));
                return;
            }
        }
    }

    /** Adds the states in which an edge leads into some sets; returns whether any is new. */
    private boolean add(Edge edge, List<S> targets) {
        S more = before(edge, targets.get(edge.to()));
        boolean grows = !sets.isWithin(more, found.get(edge.from()));
        found.set(edge.from(), sets.apply(OR, found.get(edge.from()), more));
        tidy();
        return grows;
    }

    /** Adds the states whose run comes to what is found. A node's loops are followed at once, by the engine's own closure. */
    private void close(BitSet nodes, List<Edge> inner) {
        for (BitSet grown = (BitSet) nodes.clone(); !grown.isEmpty(); ) {
            int node = grown.length() - 1;
            grown.clear(node);
            List<Edge> entering =
                    inner.stream().filter(edge -> edge.to() == node).toList();
            S waiting = none;
            for (Edge edge : entering) {
                if (edge.from() == node) {
                    waiting = sets.apply(OR, waiting, label(edge));
                    tidy(List.of(waiting));
                }
            }
            found.set(node, sets.apply(EU, waiting, found.get(node)));
            tidy();
            for (Edge edge : entering) {
                if (edge.from() != node && add(edge, found)) {
                    grown.set(edge.from());
                }
            }
        }
    }

    private void tidy() {
        tidy(List.of());
    }

    private void tidy(List<S> inUse) {
        List<S> kept = new ArrayList<>(labels.values());
        Stream.of(List.of(none, stuck), fair, accepted, found, inUse).forEach(kept::addAll);
        sets.keepOnly(kept);
    }
}

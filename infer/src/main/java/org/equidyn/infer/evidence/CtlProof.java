package org.equidyn.infer.evidence;

import static org.equidyn.checker.query.CtlTerm.Operator.AND;
import static org.equidyn.checker.query.CtlTerm.Operator.ATTRACTOR;
import static org.equidyn.checker.query.CtlTerm.Operator.AU;
import static org.equidyn.checker.query.CtlTerm.Operator.EF;
import static org.equidyn.checker.query.CtlTerm.Operator.EG;
import static org.equidyn.checker.query.CtlTerm.Operator.EU;
import static org.equidyn.checker.query.CtlTerm.Operator.EX;
import static org.equidyn.checker.query.CtlTerm.Operator.IMPLIES;
import static org.equidyn.checker.query.CtlTerm.Operator.NOT;
import static org.equidyn.checker.query.CtlTerm.Operator.STABLE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.checker.query.Subformulas;

/**
 * Finds the transitions, present or absent, on which the value of a CTL formula in some states rests, and puts them into a lemma. A path
 * needs only its own transitions; "on all paths" needs that there are no others.
 */
final class CtlProof {
    private final StateClauses states;
    private final Lemma lemma;
    private final List<IntList> region;
    private final Object2IntMap<IntList> places = new Object2IntOpenHashMap<>();
    private final int[][] successors;
    private final List<CtlTerm> postfix;
    private final Subformulas formulas;

    /** By subformula: where it holds, and where the proof needs its value. */
    private final BitSet[] holding;

    private final BitSet[] needed;

    /** By subformula that is a least fixed point, the round in which each state joined it. */
    private final int[][] rounds;

    /** Evaluates a formula in states that no transition leaves. */
    CtlProof(List<CtlTerm> postfix, Set<IntList> trapSet, Explorer explorer, StateClauses states, Lemma lemma) {
        this.postfix = postfix;
        this.states = states;
        this.lemma = lemma;
        region = List.copyOf(trapSet);
        region.forEach(state -> places.put(state, places.size()));
        successors = region.stream()
                .map(state -> explorer.successors(state).stream()
                        .mapToInt(places::getInt)
                        .toArray())
                .toArray(int[][]::new);
        formulas = new Subformulas(postfix);
        holding = new BitSet[postfix.size()];
        needed = new BitSet[postfix.size()];
        rounds = new int[postfix.size()][];
        for (int formula = 0; formula < holding.length; formula++) {
            holding[formula] = evaluate(formula);
            needed[formula] = new BitSet();
        }
    }

    private BitSet where(IntPredicate test) {
        BitSet found = new BitSet();
        IntStream.range(0, region.size()).filter(test).forEach(found::set);
        return found;
    }

    private BitSet evaluate(int formula) {
        if (postfix.get(formula) instanceof CtlTerm.Atom atom) {
            return where(state -> states.meets(region.get(state), atom.condition()));
        }
        CtlTerm.Operator operator = (CtlTerm.Operator) postfix.get(formula);
        BitSet left = operator.arity() > 0 ? holding[formulas.left(formula)] : new BitSet();
        BitSet right = operator.arity() > 0 ? holding[formula - 1] : left;
        return switch (operator) {
            case STABLE -> where(state -> successors[state][0] == state);
            case ATTRACTOR -> {
                List<BitSet> after =
                        IntStream.range(0, region.size()).mapToObj(this::after).toList();
                yield where(state -> after.get(state).stream()
                        .allMatch(other -> after.get(other).get(state)));
            }
            case NOT -> where(state -> !right.get(state));
            case AND -> where(state -> left.get(state) && right.get(state));
            case OR -> where(state -> left.get(state) || right.get(state));
            case IMPLIES -> where(state -> !left.get(state) || right.get(state));
            case EX -> where(state -> Arrays.stream(successors[state]).anyMatch(right::get));
            case EF, EU, AU, EG -> {
                BitSet reached = until(formula);
                yield operator == EG ? where(state -> !reached.get(state)) : reached;
            }
        };
    }

    private BitSet after(int start) {
        BitSet reached = new BitSet();
        for (IntArrayList waiting = IntArrayList.of(start); !waiting.isEmpty(); ) {
            int state = waiting.popInt();
            if (!reached.get(state)) {
                reached.set(state);
                waiting.addElements(waiting.size(), successors[state]);
            }
        }
        return reached;
    }

    /** Each of these is an until: EF q = E[true U q], and EG p = !A[true U !p]. */
    private boolean isGoal(int formula, int state) {
        return holding[formula - 1].get(state) != (postfix.get(formula) == EG);
    }

    private boolean hasGuard(int formula) {
        return postfix.get(formula) == EU || postfix.get(formula) == AU;
    }

    private boolean passes(int formula, int state) {
        return !hasGuard(formula) || holding[formulas.left(formula)].get(state);
    }

    private boolean onAllPaths(int formula) {
        return postfix.get(formula) == AU || postfix.get(formula) == EG;
    }

    private BitSet until(int formula) {
        int[] joined = new int[region.size()];
        Arrays.fill(joined, Integer.MAX_VALUE);
        rounds[formula] = joined;
        BitSet reached = new BitSet();
        BitSet more = where(state -> isGoal(formula, state));
        for (int round = 0; !more.isEmpty(); round++) {
            int now = round;
            more.stream().forEach(state -> joined[state] = now);
            reached.or(more);
            more = where(state -> !reached.get(state)
                    && passes(formula, state)
                    && (onAllPaths(formula)
                            ? Arrays.stream(successors[state]).allMatch(reached::get)
                            : Arrays.stream(successors[state]).anyMatch(reached::get)));
        }
        return reached;
    }

    /** The proof is to keep a subformula's value in a state. */
    void need(int formula, IntList state) {
        needed[formula].set(places.getInt(state));
    }

    /** The lemma, with all that is needed. */
    Lemma lemma() {
        for (int formula = postfix.size() - 1; formula >= 0; formula--) {
            BitSet done = new BitSet();
            for (IntArrayList waiting =
                            IntArrayList.wrap(needed[formula].stream().toArray());
                    !waiting.isEmpty(); ) {
                int state = waiting.popInt();
                if (!done.get(state) && !formulas.isCondition(formula)) {
                    done.set(state);
                    waiting.addAll(IntList.of(prove(formula, state)));
                }
            }
        }
        return lemma;
    }

    /** Gives the further states in which the same subformula is needed. */
    private int[] prove(int formula, int state) {
        CtlTerm operator = postfix.get(formula);
        boolean holds = holding[formula].get(state);
        if (operator == STABLE) {
            follow(state, holds, next -> true);
        } else if (operator == ATTRACTOR) {
            lemma.orChangeIn(after(state).stream().mapToObj(region::get).toList());
        } else if (operator == EX) {
            Arrays.stream(follow(state, !holds, holding[formula - 1]::get)).forEach(needed[formula - 1]::set);
        } else if (operator == NOT) {
            needed[formula - 1].set(state);
        } else if (((CtlTerm.Operator) operator).isTemporal()) {
            return proveUntil(formula, state);
        } else {
            // One operand decides a false "and" or a true "or"; a condition costs nothing.
            int left = formulas.left(formula);
            boolean both = holds == (operator == AND);
            boolean byLeft = holding[left].get(state) == (holds != (operator == IMPLIES))
                    && (holding[formula - 1].get(state) != holds || !formulas.isCondition(formula - 1));
            needed[left].set(state, needed[left].get(state) || both || byLeft);
            needed[formula - 1].set(state, needed[formula - 1].get(state) || both || !byLeft);
        }
        return new int[0];
    }

    private int[] proveUntil(int formula, int state) {
        int[] joined = rounds[formula];
        boolean reached = joined[state] < Integer.MAX_VALUE;
        if (!reached || isGoal(formula, state)) {
            needed[formula - 1].set(state);
        }
        if (isGoal(formula, state)) {
            return new int[0];
        } else if (hasGuard(formula) && (reached || !passes(formula, state))) {
            needed[formulas.left(formula)].set(state);
        }
        if (!passes(formula, state)) {
            return new int[0];
        } else if (!reached && !onAllPaths(formula)) {
            // To become stable opens no new path.
            lemma.orNewStepIn(List.of(region.get(state)));
            return successors[state];
        }
        return follow(
                state,
                reached && onAllPaths(formula),
                next -> reached ? joined[next] < joined[state] : joined[next] == Integer.MAX_VALUE);
    }

    /** Keeps the transition to one successor that passes a test; or else keeps the successors within those that there are. */
    private int[] follow(int state, boolean all, IntPredicate test) {
        int next = Arrays.stream(successors[state])
                .filter(other -> all || test.test(other))
                .findFirst()
                .orElseThrow();
        lemma.orBreakIn(List.of(region.get(state), region.get(next)));
        if (all) {
            lemma.orNewStepIn(List.of(region.get(state)));
        }
        return all ? successors[state] : new int[] {next};
    }
}
